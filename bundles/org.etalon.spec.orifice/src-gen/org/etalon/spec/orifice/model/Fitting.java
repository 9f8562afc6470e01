/**
 */
package org.etalon.spec.orifice.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Fitting</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * What disturbs the flow upstream (ISO 5167-2:2003, table 3).
 * <!-- end-model-doc -->
 * @see org.etalon.spec.orifice.model.OrificePackage#getFitting()
 * @model
 * @generated
 */
public enum Fitting implements Enumerator {
	/**
	 * The '<em><b>NONE</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #NONE_VALUE
	 * @generated
	 * @ordered
	 */
	NONE(0, "NONE", "none"),

	/**
	 * The '<em><b>BEND</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #BEND_VALUE
	 * @generated
	 * @ordered
	 */
	BEND(1, "BEND", "bend"),

	/**
	 * The '<em><b>BENDS IN PLANE</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #BENDS_IN_PLANE_VALUE
	 * @generated
	 * @ordered
	 */
	BENDS_IN_PLANE(2, "BENDS_IN_PLANE", "bends-in-plane"),

	/**
	 * The '<em><b>CLOSE BENDS IN PLANE</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CLOSE_BENDS_IN_PLANE_VALUE
	 * @generated
	 * @ordered
	 */
	CLOSE_BENDS_IN_PLANE(3, "CLOSE_BENDS_IN_PLANE", "close-bends-in-plane"),

	/**
	 * The '<em><b>BENDS OUT OF PLANE</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #BENDS_OUT_OF_PLANE_VALUE
	 * @generated
	 * @ordered
	 */
	BENDS_OUT_OF_PLANE(4, "BENDS_OUT_OF_PLANE", "bends-out-of-plane"),

	/**
	 * The '<em><b>CLOSE BENDS OUT OF PLANE</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CLOSE_BENDS_OUT_OF_PLANE_VALUE
	 * @generated
	 * @ordered
	 */
	CLOSE_BENDS_OUT_OF_PLANE(5, "CLOSE_BENDS_OUT_OF_PLANE", "close-bends-out-of-plane"),

	/**
	 * The '<em><b>TEE</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #TEE_VALUE
	 * @generated
	 * @ordered
	 */
	TEE(6, "TEE", "tee"),

	/**
	 * The '<em><b>HALF BEND</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #HALF_BEND_VALUE
	 * @generated
	 * @ordered
	 */
	HALF_BEND(7, "HALF_BEND", "half-bend"),

	/**
	 * The '<em><b>REDUCER</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #REDUCER_VALUE
	 * @generated
	 * @ordered
	 */
	REDUCER(8, "REDUCER", "reducer"),

	/**
	 * The '<em><b>EXPANDER</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #EXPANDER_VALUE
	 * @generated
	 * @ordered
	 */
	EXPANDER(9, "EXPANDER", "expander"),

	/**
	 * The '<em><b>VALVE</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #VALVE_VALUE
	 * @generated
	 * @ordered
	 */
	VALVE(10, "VALVE", "valve"),

	/**
	 * The '<em><b>ABRUPT REDUCTION</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #ABRUPT_REDUCTION_VALUE
	 * @generated
	 * @ordered
	 */
	ABRUPT_REDUCTION(11, "ABRUPT_REDUCTION", "abrupt-reduction"),

	/**
	 * The '<em><b>POCKET</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #POCKET_VALUE
	 * @generated
	 * @ordered
	 */
	POCKET(12, "POCKET", "pocket");

	/**
	 * The '<em><b>NONE</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #NONE
	 * @model literal="none"
	 * @generated
	 * @ordered
	 */
	public static final int NONE_VALUE = 0;

	/**
	 * The '<em><b>BEND</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #BEND
	 * @model literal="bend"
	 * @generated
	 * @ordered
	 */
	public static final int BEND_VALUE = 1;

	/**
	 * The '<em><b>BENDS IN PLANE</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #BENDS_IN_PLANE
	 * @model literal="bends-in-plane"
	 * @generated
	 * @ordered
	 */
	public static final int BENDS_IN_PLANE_VALUE = 2;

	/**
	 * The '<em><b>CLOSE BENDS IN PLANE</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CLOSE_BENDS_IN_PLANE
	 * @model literal="close-bends-in-plane"
	 * @generated
	 * @ordered
	 */
	public static final int CLOSE_BENDS_IN_PLANE_VALUE = 3;

	/**
	 * The '<em><b>BENDS OUT OF PLANE</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #BENDS_OUT_OF_PLANE
	 * @model literal="bends-out-of-plane"
	 * @generated
	 * @ordered
	 */
	public static final int BENDS_OUT_OF_PLANE_VALUE = 4;

	/**
	 * The '<em><b>CLOSE BENDS OUT OF PLANE</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CLOSE_BENDS_OUT_OF_PLANE
	 * @model literal="close-bends-out-of-plane"
	 * @generated
	 * @ordered
	 */
	public static final int CLOSE_BENDS_OUT_OF_PLANE_VALUE = 5;

	/**
	 * The '<em><b>TEE</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #TEE
	 * @model literal="tee"
	 * @generated
	 * @ordered
	 */
	public static final int TEE_VALUE = 6;

	/**
	 * The '<em><b>HALF BEND</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #HALF_BEND
	 * @model literal="half-bend"
	 * @generated
	 * @ordered
	 */
	public static final int HALF_BEND_VALUE = 7;

	/**
	 * The '<em><b>REDUCER</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #REDUCER
	 * @model literal="reducer"
	 * @generated
	 * @ordered
	 */
	public static final int REDUCER_VALUE = 8;

	/**
	 * The '<em><b>EXPANDER</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #EXPANDER
	 * @model literal="expander"
	 * @generated
	 * @ordered
	 */
	public static final int EXPANDER_VALUE = 9;

	/**
	 * The '<em><b>VALVE</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #VALVE
	 * @model literal="valve"
	 * @generated
	 * @ordered
	 */
	public static final int VALVE_VALUE = 10;

	/**
	 * The '<em><b>ABRUPT REDUCTION</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #ABRUPT_REDUCTION
	 * @model literal="abrupt-reduction"
	 * @generated
	 * @ordered
	 */
	public static final int ABRUPT_REDUCTION_VALUE = 11;

	/**
	 * The '<em><b>POCKET</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #POCKET
	 * @model literal="pocket"
	 * @generated
	 * @ordered
	 */
	public static final int POCKET_VALUE = 12;

	/**
	 * An array of all the '<em><b>Fitting</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final Fitting[] VALUES_ARRAY =
		new Fitting[] {
			NONE,
			BEND,
			BENDS_IN_PLANE,
			CLOSE_BENDS_IN_PLANE,
			BENDS_OUT_OF_PLANE,
			CLOSE_BENDS_OUT_OF_PLANE,
			TEE,
			HALF_BEND,
			REDUCER,
			EXPANDER,
			VALVE,
			ABRUPT_REDUCTION,
			POCKET,
		};

	/**
	 * A public read-only list of all the '<em><b>Fitting</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<Fitting> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Fitting</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Fitting get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			Fitting result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Fitting</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Fitting getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			Fitting result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Fitting</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Fitting get(int value) {
		switch (value) {
			case NONE_VALUE: return NONE;
			case BEND_VALUE: return BEND;
			case BENDS_IN_PLANE_VALUE: return BENDS_IN_PLANE;
			case CLOSE_BENDS_IN_PLANE_VALUE: return CLOSE_BENDS_IN_PLANE;
			case BENDS_OUT_OF_PLANE_VALUE: return BENDS_OUT_OF_PLANE;
			case CLOSE_BENDS_OUT_OF_PLANE_VALUE: return CLOSE_BENDS_OUT_OF_PLANE;
			case TEE_VALUE: return TEE;
			case HALF_BEND_VALUE: return HALF_BEND;
			case REDUCER_VALUE: return REDUCER;
			case EXPANDER_VALUE: return EXPANDER;
			case VALVE_VALUE: return VALVE;
			case ABRUPT_REDUCTION_VALUE: return ABRUPT_REDUCTION;
			case POCKET_VALUE: return POCKET;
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
	private Fitting(int value, String name, String literal) {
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
	
} //Fitting
