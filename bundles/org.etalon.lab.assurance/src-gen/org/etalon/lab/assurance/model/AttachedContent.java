/**
 */
package org.etalon.lab.assurance.model;

import org.etalon.model.common.Document;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Attached Content</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The bytes of an attachment. They are kept apart, so that a list need not read them.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.lab.assurance.model.AttachedContent#getBytes <em>Bytes</em>}</li>
 * </ul>
 *
 * @see org.etalon.lab.assurance.model.AssurancePackage#getAttachedContent()
 * @model
 * @generated
 */
public interface AttachedContent extends Document {
	/**
	 * Returns the value of the '<em><b>Bytes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Bytes</em>' attribute.
	 * @see #setBytes(byte[])
	 * @see org.etalon.lab.assurance.model.AssurancePackage#getAttachedContent_Bytes()
	 * @model dataType="org.etalon.lab.assurance.model.Bytes"
	 * @generated
	 */
	byte[] getBytes();

	/**
	 * Sets the value of the '{@link org.etalon.lab.assurance.model.AttachedContent#getBytes <em>Bytes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Bytes</em>' attribute.
	 * @see #getBytes()
	 * @generated
	 */
	void setBytes(byte[] value);

} // AttachedContent
