/**
 */
package org.etalon.driver.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Command</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A request, and the shape of its reply. The commands of one purpose are sent in their order.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.driver.model.Command#getPurpose <em>Purpose</em>}</li>
 *   <li>{@link org.etalon.driver.model.Command#getChannel <em>Channel</em>}</li>
 *   <li>{@link org.etalon.driver.model.Command#getRequest <em>Request</em>}</li>
 *   <li>{@link org.etalon.driver.model.Command#getReply <em>Reply</em>}</li>
 *   <li>{@link org.etalon.driver.model.Command#getSamples <em>Samples</em>}</li>
 * </ul>
 *
 * @see org.etalon.driver.model.DriverPackage#getCommand()
 * @model
 * @generated
 */
public interface Command extends EObject {
	/**
	 * Returns the value of the '<em><b>Purpose</b></em>' attribute.
	 * The literals are from the enumeration {@link org.etalon.driver.model.Purpose}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Purpose</em>' attribute.
	 * @see org.etalon.driver.model.Purpose
	 * @see #setPurpose(Purpose)
	 * @see org.etalon.driver.model.DriverPackage#getCommand_Purpose()
	 * @model
	 * @generated
	 */
	Purpose getPurpose();

	/**
	 * Sets the value of the '{@link org.etalon.driver.model.Command#getPurpose <em>Purpose</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Purpose</em>' attribute.
	 * @see org.etalon.driver.model.Purpose
	 * @see #getPurpose()
	 * @generated
	 */
	void setPurpose(Purpose value);

	/**
	 * Returns the value of the '<em><b>Channel</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The one channel that it is for; absent for all.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Channel</em>' attribute.
	 * @see #setChannel(String)
	 * @see org.etalon.driver.model.DriverPackage#getCommand_Channel()
	 * @model
	 * @generated
	 */
	String getChannel();

	/**
	 * Sets the value of the '{@link org.etalon.driver.model.Command#getChannel <em>Channel</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Channel</em>' attribute.
	 * @see #getChannel()
	 * @generated
	 */
	void setChannel(String value);

	/**
	 * Returns the value of the '<em><b>Request</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Request</em>' attribute.
	 * @see #setRequest(String)
	 * @see org.etalon.driver.model.DriverPackage#getCommand_Request()
	 * @model
	 * @generated
	 */
	String getRequest();

	/**
	 * Sets the value of the '{@link org.etalon.driver.model.Command#getRequest <em>Request</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Request</em>' attribute.
	 * @see #getRequest()
	 * @generated
	 */
	void setRequest(String value);

	/**
	 * Returns the value of the '<em><b>Reply</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Absent if the instrument does not answer.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Reply</em>' attribute.
	 * @see #setReply(String)
	 * @see org.etalon.driver.model.DriverPackage#getCommand_Reply()
	 * @model
	 * @generated
	 */
	String getReply();

	/**
	 * Sets the value of the '{@link org.etalon.driver.model.Command#getReply <em>Reply</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Reply</em>' attribute.
	 * @see #getReply()
	 * @generated
	 */
	void setReply(String value);

	/**
	 * Returns the value of the '<em><b>Samples</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.driver.model.Sample}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Samples</em>' containment reference list.
	 * @see org.etalon.driver.model.DriverPackage#getCommand_Samples()
	 * @model containment="true"
	 * @generated
	 */
	EList<Sample> getSamples();

} // Command
