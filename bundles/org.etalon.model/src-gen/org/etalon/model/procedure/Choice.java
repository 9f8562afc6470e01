/**
 */
package org.etalon.model.procedure;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

import org.etalon.model.common.Label;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Choice</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A table of reference data, of whose options a record notes those that apply.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.procedure.Choice#getName <em>Name</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Choice#isSingle <em>Single</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Choice#getLabel <em>Label</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Choice#getColumns <em>Columns</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Choice#getOptions <em>Options</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Choice#getUsual <em>Usual</em>}</li>
 * </ul>
 *
 * @see org.etalon.model.procedure.ProcedurePackage#getChoice()
 * @model
 * @generated
 */
public interface Choice extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getChoice_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Choice#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Single</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether a record may name only one option.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Single</em>' attribute.
	 * @see #setSingle(boolean)
	 * @see org.etalon.model.procedure.ProcedurePackage#getChoice_Single()
	 * @model
	 * @generated
	 */
	boolean isSingle();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Choice#isSingle <em>Single</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Single</em>' attribute.
	 * @see #isSingle()
	 * @generated
	 */
	void setSingle(boolean value);

	/**
	 * Returns the value of the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Label</em>' containment reference.
	 * @see #setLabel(Label)
	 * @see org.etalon.model.procedure.ProcedurePackage#getChoice_Label()
	 * @model containment="true"
	 * @generated
	 */
	Label getLabel();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Choice#getLabel <em>Label</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Label</em>' containment reference.
	 * @see #getLabel()
	 * @generated
	 */
	void setLabel(Label value);

	/**
	 * Returns the value of the '<em><b>Columns</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.model.common.Label}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Columns</em>' containment reference list.
	 * @see org.etalon.model.procedure.ProcedurePackage#getChoice_Columns()
	 * @model containment="true"
	 * @generated
	 */
	EList<Label> getColumns();

	/**
	 * Returns the value of the '<em><b>Options</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.model.procedure.Option}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Options</em>' containment reference list.
	 * @see org.etalon.model.procedure.ProcedurePackage#getChoice_Options()
	 * @model containment="true"
	 * @generated
	 */
	EList<Option> getOptions();

	/**
	 * Returns the value of the '<em><b>Usual</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The name of the option that applies where the record names none.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Usual</em>' attribute.
	 * @see #setUsual(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getChoice_Usual()
	 * @model
	 * @generated
	 */
	String getUsual();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Choice#getUsual <em>Usual</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Usual</em>' attribute.
	 * @see #getUsual()
	 * @generated
	 */
	void setUsual(String value);

} // Choice
