/**
 */
package org.etalon.model.budget;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Unit Source</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * Whether a unit is the one written, or the record's: that of the item's measurand, of the device's indication (its output, if it has one), or their quotient.
 * <!-- end-model-doc -->
 * @see org.etalon.model.budget.BudgetPackage#getUnitSource()
 * @model
 * @generated
 */
public enum UnitSource implements Enumerator {
	/**
	 * The '<em><b>FIXED</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #FIXED_VALUE
	 * @generated
	 * @ordered
	 */
	FIXED(0, "FIXED", "fixed"),

	/**
	 * The '<em><b>MEASURAND</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #MEASURAND_VALUE
	 * @generated
	 * @ordered
	 */
	MEASURAND(1, "MEASURAND", "measurand"),

	/**
	 * The '<em><b>INDICATION</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #INDICATION_VALUE
	 * @generated
	 * @ordered
	 */
	INDICATION(2, "INDICATION", "indication"),

	/**
	 * The '<em><b>INDICATION PER MEASURAND</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #INDICATION_PER_MEASURAND_VALUE
	 * @generated
	 * @ordered
	 */
	INDICATION_PER_MEASURAND(3, "INDICATION_PER_MEASURAND", "indication-per-measurand");

	/**
	 * The '<em><b>FIXED</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #FIXED
	 * @model literal="fixed"
	 * @generated
	 * @ordered
	 */
	public static final int FIXED_VALUE = 0;

	/**
	 * The '<em><b>MEASURAND</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #MEASURAND
	 * @model literal="measurand"
	 * @generated
	 * @ordered
	 */
	public static final int MEASURAND_VALUE = 1;

	/**
	 * The '<em><b>INDICATION</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #INDICATION
	 * @model literal="indication"
	 * @generated
	 * @ordered
	 */
	public static final int INDICATION_VALUE = 2;

	/**
	 * The '<em><b>INDICATION PER MEASURAND</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #INDICATION_PER_MEASURAND
	 * @model literal="indication-per-measurand"
	 * @generated
	 * @ordered
	 */
	public static final int INDICATION_PER_MEASURAND_VALUE = 3;

	/**
	 * An array of all the '<em><b>Unit Source</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final UnitSource[] VALUES_ARRAY =
		new UnitSource[] {
			FIXED,
			MEASURAND,
			INDICATION,
			INDICATION_PER_MEASURAND,
		};

	/**
	 * A public read-only list of all the '<em><b>Unit Source</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<UnitSource> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Unit Source</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static UnitSource get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			UnitSource result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Unit Source</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static UnitSource getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			UnitSource result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Unit Source</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static UnitSource get(int value) {
		switch (value) {
			case FIXED_VALUE: return FIXED;
			case MEASURAND_VALUE: return MEASURAND;
			case INDICATION_VALUE: return INDICATION;
			case INDICATION_PER_MEASURAND_VALUE: return INDICATION_PER_MEASURAND;
		}
		return null;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final int value;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String name;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String literal;

	/**
	 * Only this class can construct instances.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private UnitSource(int value, String name, String literal) {
		this.value = value;
		this.name = name;
		this.literal = literal;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getValue() {
	  return value;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
	  return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLiteral() {
	  return literal;
	}

	/**
	 * Returns the literal value of the enumerator, which is its string representation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		return literal;
	}
	
} //UnitSource
