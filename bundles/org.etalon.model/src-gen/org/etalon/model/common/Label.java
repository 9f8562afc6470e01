/**
 */
package org.etalon.model.common;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Label</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Words in both languages. Where one is missing the other stands in.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.common.Label#getEn <em>En</em>}</li>
 *   <li>{@link org.etalon.model.common.Label#getZh <em>Zh</em>}</li>
 *   <li>{@link org.etalon.model.common.Label#getNote <em>Note</em>}</li>
 *   <li>{@link org.etalon.model.common.Label#getReference <em>Reference</em>}</li>
 * </ul>
 *
 * @see org.etalon.model.common.CommonPackage#getLabel()
 * @model
 * @generated
 */
public interface Label extends EObject {
	/**
	 * Returns the value of the '<em><b>En</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>En</em>' attribute.
	 * @see #setEn(String)
	 * @see org.etalon.model.common.CommonPackage#getLabel_En()
	 * @model
	 * @generated
	 */
	String getEn();

	/**
	 * Sets the value of the '{@link org.etalon.model.common.Label#getEn <em>En</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>En</em>' attribute.
	 * @see #getEn()
	 * @generated
	 */
	void setEn(String value);

	/**
	 * Returns the value of the '<em><b>Zh</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Zh</em>' attribute.
	 * @see #setZh(String)
	 * @see org.etalon.model.common.CommonPackage#getLabel_Zh()
	 * @model
	 * @generated
	 */
	String getZh();

	/**
	 * Sets the value of the '{@link org.etalon.model.common.Label#getZh <em>Zh</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Zh</em>' attribute.
	 * @see #getZh()
	 * @generated
	 */
	void setZh(String value);

	/**
	 * Returns the value of the '<em><b>Note</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Of a source of uncertainty: how its size was arrived at.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Note</em>' attribute.
	 * @see #setNote(String)
	 * @see org.etalon.model.common.CommonPackage#getLabel_Note()
	 * @model
	 * @generated
	 */
	String getNote();

	/**
	 * Sets the value of the '{@link org.etalon.model.common.Label#getNote <em>Note</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Note</em>' attribute.
	 * @see #getNote()
	 * @generated
	 */
	void setNote(String value);

	/**
	 * Returns the value of the '<em><b>Reference</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Of a source of uncertainty: the document that its size is from.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Reference</em>' attribute.
	 * @see #setReference(String)
	 * @see org.etalon.model.common.CommonPackage#getLabel_Reference()
	 * @model
	 * @generated
	 */
	String getReference();

	/**
	 * Sets the value of the '{@link org.etalon.model.common.Label#getReference <em>Reference</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Reference</em>' attribute.
	 * @see #getReference()
	 * @generated
	 */
	void setReference(String value);

} // Label
