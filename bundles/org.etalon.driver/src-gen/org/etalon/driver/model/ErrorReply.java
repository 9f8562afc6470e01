/**
 */
package org.etalon.driver.model;

import org.eclipse.emf.ecore.EObject;

import org.etalon.model.common.Label;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Error Reply</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The shape of a reply with which the instrument refuses any command.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.driver.model.ErrorReply#getReply <em>Reply</em>}</li>
 *   <li>{@link org.etalon.driver.model.ErrorReply#getMeaning <em>Meaning</em>}</li>
 * </ul>
 *
 * @see org.etalon.driver.model.DriverPackage#getErrorReply()
 * @model
 * @generated
 */
public interface ErrorReply extends EObject {
	/**
	 * Returns the value of the '<em><b>Reply</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Reply</em>' attribute.
	 * @see #setReply(String)
	 * @see org.etalon.driver.model.DriverPackage#getErrorReply_Reply()
	 * @model
	 * @generated
	 */
	String getReply();

	/**
	 * Sets the value of the '{@link org.etalon.driver.model.ErrorReply#getReply <em>Reply</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Reply</em>' attribute.
	 * @see #getReply()
	 * @generated
	 */
	void setReply(String value);

	/**
	 * Returns the value of the '<em><b>Meaning</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Meaning</em>' containment reference.
	 * @see #setMeaning(Label)
	 * @see org.etalon.driver.model.DriverPackage#getErrorReply_Meaning()
	 * @model containment="true"
	 * @generated
	 */
	Label getMeaning();

	/**
	 * Sets the value of the '{@link org.etalon.driver.model.ErrorReply#getMeaning <em>Meaning</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Meaning</em>' containment reference.
	 * @see #getMeaning()
	 * @generated
	 */
	void setMeaning(Label value);

} // ErrorReply
