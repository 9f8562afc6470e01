/**
 */
package org.etalon.driver.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Line End</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * What ends a line.
 * <!-- end-model-doc -->
 * @see org.etalon.driver.model.DriverPackage#getLineEnd()
 * @model
 * @generated
 */
public enum LineEnd implements Enumerator {
	/**
	 * The '<em><b>CR LF</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CR_LF_VALUE
	 * @generated
	 * @ordered
	 */
	CR_LF(0, "CR_LF", "cr-lf"),

	/**
	 * The '<em><b>CR</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CR_VALUE
	 * @generated
	 * @ordered
	 */
	CR(1, "CR", "cr"),

	/**
	 * The '<em><b>LF</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #LF_VALUE
	 * @generated
	 * @ordered
	 */
	LF(2, "LF", "lf"),

	/**
	 * The '<em><b>NUL</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #NUL_VALUE
	 * @generated
	 * @ordered
	 */
	NUL(3, "NUL", "nul");

	/**
	 * The '<em><b>CR LF</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CR_LF
	 * @model literal="cr-lf"
	 * @generated
	 * @ordered
	 */
	public static final int CR_LF_VALUE = 0;

	/**
	 * The '<em><b>CR</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CR
	 * @model literal="cr"
	 * @generated
	 * @ordered
	 */
	public static final int CR_VALUE = 1;

	/**
	 * The '<em><b>LF</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #LF
	 * @model literal="lf"
	 * @generated
	 * @ordered
	 */
	public static final int LF_VALUE = 2;

	/**
	 * The '<em><b>NUL</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #NUL
	 * @model literal="nul"
	 * @generated
	 * @ordered
	 */
	public static final int NUL_VALUE = 3;

	/**
	 * An array of all the '<em><b>Line End</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final LineEnd[] VALUES_ARRAY =
		new LineEnd[] {
			CR_LF,
			CR,
			LF,
			NUL,
		};

	/**
	 * A public read-only list of all the '<em><b>Line End</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<LineEnd> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Line End</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static LineEnd get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			LineEnd result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Line End</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static LineEnd getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			LineEnd result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Line End</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static LineEnd get(int value) {
		switch (value) {
			case CR_LF_VALUE: return CR_LF;
			case CR_VALUE: return CR;
			case LF_VALUE: return LF;
			case NUL_VALUE: return NUL;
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
	private LineEnd(int value, String name, String literal) {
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
	
} //LineEnd
