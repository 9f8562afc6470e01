/**
 */
package org.etalon.model.evidence;

import java.math.BigDecimal;

import org.eclipse.emf.ecore.EObject;

import org.etalon.model.calibration.Stroke;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Previous Result</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One result of an earlier certificate.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.evidence.PreviousResult#getItem <em>Item</em>}</li>
 *   <li>{@link org.etalon.model.evidence.PreviousResult#getQuantity <em>Quantity</em>}</li>
 *   <li>{@link org.etalon.model.evidence.PreviousResult#getPoint <em>Point</em>}</li>
 *   <li>{@link org.etalon.model.evidence.PreviousResult#getPointUnit <em>Point Unit</em>}</li>
 *   <li>{@link org.etalon.model.evidence.PreviousResult#getStroke <em>Stroke</em>}</li>
 *   <li>{@link org.etalon.model.evidence.PreviousResult#getValue <em>Value</em>}</li>
 *   <li>{@link org.etalon.model.evidence.PreviousResult#getUnit <em>Unit</em>}</li>
 * </ul>
 *
 * @see org.etalon.model.evidence.EvidencePackage#getPreviousResult()
 * @model
 * @generated
 */
public interface PreviousResult extends EObject {
	/**
	 * Returns the value of the '<em><b>Item</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The item's name.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Item</em>' attribute.
	 * @see #setItem(String)
	 * @see org.etalon.model.evidence.EvidencePackage#getPreviousResult_Item()
	 * @model
	 * @generated
	 */
	String getItem();

	/**
	 * Sets the value of the '{@link org.etalon.model.evidence.PreviousResult#getItem <em>Item</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Item</em>' attribute.
	 * @see #getItem()
	 * @generated
	 */
	void setItem(String value);

	/**
	 * Returns the value of the '<em><b>Quantity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The result's name, such as error.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Quantity</em>' attribute.
	 * @see #setQuantity(String)
	 * @see org.etalon.model.evidence.EvidencePackage#getPreviousResult_Quantity()
	 * @model
	 * @generated
	 */
	String getQuantity();

	/**
	 * Sets the value of the '{@link org.etalon.model.evidence.PreviousResult#getQuantity <em>Quantity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Quantity</em>' attribute.
	 * @see #getQuantity()
	 * @generated
	 */
	void setQuantity(String value);

	/**
	 * Returns the value of the '<em><b>Point</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Absent for a whole item.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Point</em>' attribute.
	 * @see #setPoint(BigDecimal)
	 * @see org.etalon.model.evidence.EvidencePackage#getPreviousResult_Point()
	 * @model dataType="org.etalon.model.common.Decimal"
	 * @generated
	 */
	BigDecimal getPoint();

	/**
	 * Sets the value of the '{@link org.etalon.model.evidence.PreviousResult#getPoint <em>Point</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Point</em>' attribute.
	 * @see #getPoint()
	 * @generated
	 */
	void setPoint(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Point Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The point's unit; this record's when absent.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Point Unit</em>' attribute.
	 * @see #setPointUnit(String)
	 * @see org.etalon.model.evidence.EvidencePackage#getPreviousResult_PointUnit()
	 * @model
	 * @generated
	 */
	String getPointUnit();

	/**
	 * Sets the value of the '{@link org.etalon.model.evidence.PreviousResult#getPointUnit <em>Point Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Point Unit</em>' attribute.
	 * @see #getPointUnit()
	 * @generated
	 */
	void setPointUnit(String value);

	/**
	 * Returns the value of the '<em><b>Stroke</b></em>' attribute.
	 * The literals are from the enumeration {@link org.etalon.model.calibration.Stroke}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * 'none' unless the result is one stroke's.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Stroke</em>' attribute.
	 * @see org.etalon.model.calibration.Stroke
	 * @see #setStroke(Stroke)
	 * @see org.etalon.model.evidence.EvidencePackage#getPreviousResult_Stroke()
	 * @model
	 * @generated
	 */
	Stroke getStroke();

	/**
	 * Sets the value of the '{@link org.etalon.model.evidence.PreviousResult#getStroke <em>Stroke</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Stroke</em>' attribute.
	 * @see org.etalon.model.calibration.Stroke
	 * @see #getStroke()
	 * @generated
	 */
	void setStroke(Stroke value);

	/**
	 * Returns the value of the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The result.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Value</em>' attribute.
	 * @see #setValue(BigDecimal)
	 * @see org.etalon.model.evidence.EvidencePackage#getPreviousResult_Value()
	 * @model dataType="org.etalon.model.common.Decimal"
	 * @generated
	 */
	BigDecimal getValue();

	/**
	 * Sets the value of the '{@link org.etalon.model.evidence.PreviousResult#getValue <em>Value</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Value</em>' attribute.
	 * @see #getValue()
	 * @generated
	 */
	void setValue(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The value's unit; that of this record's result when absent.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Unit</em>' attribute.
	 * @see #setUnit(String)
	 * @see org.etalon.model.evidence.EvidencePackage#getPreviousResult_Unit()
	 * @model
	 * @generated
	 */
	String getUnit();

	/**
	 * Sets the value of the '{@link org.etalon.model.evidence.PreviousResult#getUnit <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Unit</em>' attribute.
	 * @see #getUnit()
	 * @generated
	 */
	void setUnit(String value);

} // PreviousResult
