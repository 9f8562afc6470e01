/**
 */
package org.etalon.model.procedure;

import org.eclipse.emf.ecore.EObject;

import org.etalon.model.common.Label;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Requirement</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A bound on the standard or the device, tested at every calibration point of the measurand.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.procedure.Requirement#getSubject <em>Subject</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Requirement#getStandardKind <em>Standard Kind</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Requirement#getActual <em>Actual</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Requirement#getAtLeast <em>At Least</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Requirement#getAtMost <em>At Most</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Requirement#getLabel <em>Label</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Requirement#getWhen <em>When</em>}</li>
 * </ul>
 *
 * @see org.etalon.model.procedure.ProcedurePackage#getRequirement()
 * @model
 * @generated
 */
public interface Requirement extends EObject {
	/**
	 * Returns the value of the '<em><b>Subject</b></em>' attribute.
	 * The literals are from the enumeration {@link org.etalon.model.procedure.Subject}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Subject</em>' attribute.
	 * @see org.etalon.model.procedure.Subject
	 * @see #setSubject(Subject)
	 * @see org.etalon.model.procedure.ProcedurePackage#getRequirement_Subject()
	 * @model
	 * @generated
	 */
	Subject getSubject();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Requirement#getSubject <em>Subject</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Subject</em>' attribute.
	 * @see org.etalon.model.procedure.Subject
	 * @see #getSubject()
	 * @generated
	 */
	void setSubject(Subject value);

	/**
	 * Returns the value of the '<em><b>Standard Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * When given, only a standard of this kind is bound.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Standard Kind</em>' attribute.
	 * @see #setStandardKind(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getRequirement_StandardKind()
	 * @model
	 * @generated
	 */
	String getStandardKind();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Requirement#getStandardKind <em>Standard Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Standard Kind</em>' attribute.
	 * @see #getStandardKind()
	 * @generated
	 */
	void setStandardKind(String value);

	/**
	 * Returns the value of the '<em><b>Actual</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A formula.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Actual</em>' attribute.
	 * @see #setActual(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getRequirement_Actual()
	 * @model
	 * @generated
	 */
	String getActual();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Requirement#getActual <em>Actual</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Actual</em>' attribute.
	 * @see #getActual()
	 * @generated
	 */
	void setActual(String value);

	/**
	 * Returns the value of the '<em><b>At Least</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A formula.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>At Least</em>' attribute.
	 * @see #setAtLeast(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getRequirement_AtLeast()
	 * @model
	 * @generated
	 */
	String getAtLeast();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Requirement#getAtLeast <em>At Least</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>At Least</em>' attribute.
	 * @see #getAtLeast()
	 * @generated
	 */
	void setAtLeast(String value);

	/**
	 * Returns the value of the '<em><b>At Most</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A formula.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>At Most</em>' attribute.
	 * @see #setAtMost(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getRequirement_AtMost()
	 * @model
	 * @generated
	 */
	String getAtMost();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Requirement#getAtMost <em>At Most</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>At Most</em>' attribute.
	 * @see #getAtMost()
	 * @generated
	 */
	void setAtMost(String value);

	/**
	 * Returns the value of the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What 'actual' is, as in 'permissible error'.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Label</em>' containment reference.
	 * @see #setLabel(Label)
	 * @see org.etalon.model.procedure.ProcedurePackage#getRequirement_Label()
	 * @model containment="true"
	 * @generated
	 */
	Label getLabel();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Requirement#getLabel <em>Label</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Label</em>' containment reference.
	 * @see #getLabel()
	 * @generated
	 */
	void setLabel(Label value);

	/**
	 * Returns the value of the '<em><b>When</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A condition; the requirement binds only where it holds.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>When</em>' attribute.
	 * @see #setWhen(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getRequirement_When()
	 * @model
	 * @generated
	 */
	String getWhen();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Requirement#getWhen <em>When</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>When</em>' attribute.
	 * @see #getWhen()
	 * @generated
	 */
	void setWhen(String value);

} // Requirement
