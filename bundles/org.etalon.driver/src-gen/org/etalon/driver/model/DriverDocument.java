/**
 */
package org.etalon.driver.model;

import java.math.BigDecimal;

import org.eclipse.emf.common.util.EList;

import org.etalon.model.common.Document;
import org.etalon.model.common.Label;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Document</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A family of instruments that speak lines of text. It holds no script.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.driver.model.DriverDocument#getFamily <em>Family</em>}</li>
 *   <li>{@link org.etalon.driver.model.DriverDocument#getName <em>Name</em>}</li>
 *   <li>{@link org.etalon.driver.model.DriverDocument#getMaker <em>Maker</em>}</li>
 *   <li>{@link org.etalon.driver.model.DriverDocument#getModel <em>Model</em>}</li>
 *   <li>{@link org.etalon.driver.model.DriverDocument#getNotes <em>Notes</em>}</li>
 *   <li>{@link org.etalon.driver.model.DriverDocument#getLine <em>Line</em>}</li>
 *   <li>{@link org.etalon.driver.model.DriverDocument#getCommandEnd <em>Command End</em>}</li>
 *   <li>{@link org.etalon.driver.model.DriverDocument#getReplyEnd <em>Reply End</em>}</li>
 *   <li>{@link org.etalon.driver.model.DriverDocument#getTimeout <em>Timeout</em>}</li>
 *   <li>{@link org.etalon.driver.model.DriverDocument#getPrefixes <em>Prefixes</em>}</li>
 *   <li>{@link org.etalon.driver.model.DriverDocument#getSigns <em>Signs</em>}</li>
 *   <li>{@link org.etalon.driver.model.DriverDocument#getOverload <em>Overload</em>}</li>
 *   <li>{@link org.etalon.driver.model.DriverDocument#getVentedBelow <em>Vented Below</em>}</li>
 *   <li>{@link org.etalon.driver.model.DriverDocument#getChannelSetting <em>Channel Setting</em>}</li>
 *   <li>{@link org.etalon.driver.model.DriverDocument#isTogether <em>Together</em>}</li>
 *   <li>{@link org.etalon.driver.model.DriverDocument#getOptions <em>Options</em>}</li>
 *   <li>{@link org.etalon.driver.model.DriverDocument#getChannels <em>Channels</em>}</li>
 *   <li>{@link org.etalon.driver.model.DriverDocument#getCommands <em>Commands</em>}</li>
 *   <li>{@link org.etalon.driver.model.DriverDocument#getUnits <em>Units</em>}</li>
 *   <li>{@link org.etalon.driver.model.DriverDocument#getStatuses <em>Statuses</em>}</li>
 *   <li>{@link org.etalon.driver.model.DriverDocument#getBases <em>Bases</em>}</li>
 *   <li>{@link org.etalon.driver.model.DriverDocument#getModes <em>Modes</em>}</li>
 *   <li>{@link org.etalon.driver.model.DriverDocument#getErrors <em>Errors</em>}</li>
 * </ul>
 *
 * @see org.etalon.driver.model.DriverPackage#getDriverDocument()
 * @model
 * @generated
 */
public interface DriverDocument extends Document {
	/**
	 * Returns the value of the '<em><b>Family</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The name that users type: lower-case letters, digits and hyphens.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Family</em>' attribute.
	 * @see #setFamily(String)
	 * @see org.etalon.driver.model.DriverPackage#getDriverDocument_Family()
	 * @model
	 * @generated
	 */
	String getFamily();

	/**
	 * Sets the value of the '{@link org.etalon.driver.model.DriverDocument#getFamily <em>Family</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Family</em>' attribute.
	 * @see #getFamily()
	 * @generated
	 */
	void setFamily(String value);

	/**
	 * Returns the value of the '<em><b>Name</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' containment reference.
	 * @see #setName(Label)
	 * @see org.etalon.driver.model.DriverPackage#getDriverDocument_Name()
	 * @model containment="true"
	 * @generated
	 */
	Label getName();

	/**
	 * Sets the value of the '{@link org.etalon.driver.model.DriverDocument#getName <em>Name</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' containment reference.
	 * @see #getName()
	 * @generated
	 */
	void setName(Label value);

	/**
	 * Returns the value of the '<em><b>Maker</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Stands in where the instrument does not say.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Maker</em>' attribute.
	 * @see #setMaker(String)
	 * @see org.etalon.driver.model.DriverPackage#getDriverDocument_Maker()
	 * @model
	 * @generated
	 */
	String getMaker();

	/**
	 * Sets the value of the '{@link org.etalon.driver.model.DriverDocument#getMaker <em>Maker</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Maker</em>' attribute.
	 * @see #getMaker()
	 * @generated
	 */
	void setMaker(String value);

	/**
	 * Returns the value of the '<em><b>Model</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Stands in where the instrument does not say.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Model</em>' attribute.
	 * @see #setModel(String)
	 * @see org.etalon.driver.model.DriverPackage#getDriverDocument_Model()
	 * @model
	 * @generated
	 */
	String getModel();

	/**
	 * Sets the value of the '{@link org.etalon.driver.model.DriverDocument#getModel <em>Model</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Model</em>' attribute.
	 * @see #getModel()
	 * @generated
	 */
	void setModel(String value);

	/**
	 * Returns the value of the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For people: the sources, and what they do not confirm.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Notes</em>' attribute.
	 * @see #setNotes(String)
	 * @see org.etalon.driver.model.DriverPackage#getDriverDocument_Notes()
	 * @model
	 * @generated
	 */
	String getNotes();

	/**
	 * Sets the value of the '{@link org.etalon.driver.model.DriverDocument#getNotes <em>Notes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Notes</em>' attribute.
	 * @see #getNotes()
	 * @generated
	 */
	void setNotes(String value);

	/**
	 * Returns the value of the '<em><b>Line</b></em>' attribute.
	 * The default value is <code>"9600-8N1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Line</em>' attribute.
	 * @see #setLine(String)
	 * @see org.etalon.driver.model.DriverPackage#getDriverDocument_Line()
	 * @model default="9600-8N1"
	 * @generated
	 */
	String getLine();

	/**
	 * Sets the value of the '{@link org.etalon.driver.model.DriverDocument#getLine <em>Line</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Line</em>' attribute.
	 * @see #getLine()
	 * @generated
	 */
	void setLine(String value);

	/**
	 * Returns the value of the '<em><b>Command End</b></em>' attribute.
	 * The literals are from the enumeration {@link org.etalon.driver.model.LineEnd}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Command End</em>' attribute.
	 * @see org.etalon.driver.model.LineEnd
	 * @see #setCommandEnd(LineEnd)
	 * @see org.etalon.driver.model.DriverPackage#getDriverDocument_CommandEnd()
	 * @model
	 * @generated
	 */
	LineEnd getCommandEnd();

	/**
	 * Sets the value of the '{@link org.etalon.driver.model.DriverDocument#getCommandEnd <em>Command End</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Command End</em>' attribute.
	 * @see org.etalon.driver.model.LineEnd
	 * @see #getCommandEnd()
	 * @generated
	 */
	void setCommandEnd(LineEnd value);

	/**
	 * Returns the value of the '<em><b>Reply End</b></em>' attribute.
	 * The literals are from the enumeration {@link org.etalon.driver.model.LineEnd}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the simulator sends. The driver takes CR, LF and NUL alike.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Reply End</em>' attribute.
	 * @see org.etalon.driver.model.LineEnd
	 * @see #setReplyEnd(LineEnd)
	 * @see org.etalon.driver.model.DriverPackage#getDriverDocument_ReplyEnd()
	 * @model
	 * @generated
	 */
	LineEnd getReplyEnd();

	/**
	 * Sets the value of the '{@link org.etalon.driver.model.DriverDocument#getReplyEnd <em>Reply End</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Reply End</em>' attribute.
	 * @see org.etalon.driver.model.LineEnd
	 * @see #getReplyEnd()
	 * @generated
	 */
	void setReplyEnd(LineEnd value);

	/**
	 * Returns the value of the '<em><b>Timeout</b></em>' attribute.
	 * The default value is <code>"1000"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How long a reply may take, in milliseconds.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Timeout</em>' attribute.
	 * @see #setTimeout(int)
	 * @see org.etalon.driver.model.DriverPackage#getDriverDocument_Timeout()
	 * @model default="1000"
	 * @generated
	 */
	int getTimeout();

	/**
	 * Sets the value of the '{@link org.etalon.driver.model.DriverDocument#getTimeout <em>Timeout</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Timeout</em>' attribute.
	 * @see #getTimeout()
	 * @generated
	 */
	void setTimeout(int value);

	/**
	 * Returns the value of the '<em><b>Prefixes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Characters of which one may come before a reply, and means nothing.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Prefixes</em>' attribute.
	 * @see #setPrefixes(String)
	 * @see org.etalon.driver.model.DriverPackage#getDriverDocument_Prefixes()
	 * @model
	 * @generated
	 */
	String getPrefixes();

	/**
	 * Sets the value of the '{@link org.etalon.driver.model.DriverDocument#getPrefixes <em>Prefixes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Prefixes</em>' attribute.
	 * @see #getPrefixes()
	 * @generated
	 */
	void setPrefixes(String value);

	/**
	 * Returns the value of the '<em><b>Signs</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Words, separated by commas, of which one is in this family's identity and in no other's.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Signs</em>' attribute.
	 * @see #setSigns(String)
	 * @see org.etalon.driver.model.DriverPackage#getDriverDocument_Signs()
	 * @model
	 * @generated
	 */
	String getSigns();

	/**
	 * Sets the value of the '{@link org.etalon.driver.model.DriverDocument#getSigns <em>Signs</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Signs</em>' attribute.
	 * @see #getSigns()
	 * @generated
	 */
	void setSigns(String value);

	/**
	 * Returns the value of the '<em><b>Overload</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A value of this size or more means over range. 9E37 always does.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Overload</em>' attribute.
	 * @see #setOverload(BigDecimal)
	 * @see org.etalon.driver.model.DriverPackage#getDriverDocument_Overload()
	 * @model dataType="org.etalon.model.common.Decimal"
	 * @generated
	 */
	BigDecimal getOverload();

	/**
	 * Sets the value of the '{@link org.etalon.driver.model.DriverDocument#getOverload <em>Overload</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Overload</em>' attribute.
	 * @see #getOverload()
	 * @generated
	 */
	void setOverload(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Vented Below</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A vented line shows less than this, in Pa or L/min.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Vented Below</em>' attribute.
	 * @see #setVentedBelow(BigDecimal)
	 * @see org.etalon.driver.model.DriverPackage#getDriverDocument_VentedBelow()
	 * @model dataType="org.etalon.model.common.Decimal"
	 * @generated
	 */
	BigDecimal getVentedBelow();

	/**
	 * Sets the value of the '{@link org.etalon.driver.model.DriverDocument#getVentedBelow <em>Vented Below</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Vented Below</em>' attribute.
	 * @see #getVentedBelow()
	 * @generated
	 */
	void setVentedBelow(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Channel Setting</b></em>' attribute.
	 * The default value is <code>"channel"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The name of the setting that chooses among several channels.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Channel Setting</em>' attribute.
	 * @see #setChannelSetting(String)
	 * @see org.etalon.driver.model.DriverPackage#getDriverDocument_ChannelSetting()
	 * @model default="channel"
	 * @generated
	 */
	String getChannelSetting();

	/**
	 * Sets the value of the '{@link org.etalon.driver.model.DriverDocument#getChannelSetting <em>Channel Setting</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Channel Setting</em>' attribute.
	 * @see #getChannelSetting()
	 * @generated
	 */
	void setChannelSetting(String value);

	/**
	 * Returns the value of the '<em><b>Together</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether all channels can be read in turn without disturbing each other.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Together</em>' attribute.
	 * @see #setTogether(boolean)
	 * @see org.etalon.driver.model.DriverPackage#getDriverDocument_Together()
	 * @model
	 * @generated
	 */
	boolean isTogether();

	/**
	 * Sets the value of the '{@link org.etalon.driver.model.DriverDocument#isTogether <em>Together</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Together</em>' attribute.
	 * @see #isTogether()
	 * @generated
	 */
	void setTogether(boolean value);

	/**
	 * Returns the value of the '<em><b>Options</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.driver.model.Option}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Options</em>' containment reference list.
	 * @see org.etalon.driver.model.DriverPackage#getDriverDocument_Options()
	 * @model containment="true"
	 * @generated
	 */
	EList<Option> getOptions();

	/**
	 * Returns the value of the '<em><b>Channels</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.driver.model.Channel}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Channels</em>' containment reference list.
	 * @see org.etalon.driver.model.DriverPackage#getDriverDocument_Channels()
	 * @model containment="true"
	 * @generated
	 */
	EList<Channel> getChannels();

	/**
	 * Returns the value of the '<em><b>Commands</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.driver.model.Command}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Commands</em>' containment reference list.
	 * @see org.etalon.driver.model.DriverPackage#getDriverDocument_Commands()
	 * @model containment="true"
	 * @generated
	 */
	EList<Command> getCommands();

	/**
	 * Returns the value of the '<em><b>Units</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.driver.model.UnitWord}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Units</em>' containment reference list.
	 * @see org.etalon.driver.model.DriverPackage#getDriverDocument_Units()
	 * @model containment="true"
	 * @generated
	 */
	EList<UnitWord> getUnits();

	/**
	 * Returns the value of the '<em><b>Statuses</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.driver.model.StatusWord}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Statuses</em>' containment reference list.
	 * @see org.etalon.driver.model.DriverPackage#getDriverDocument_Statuses()
	 * @model containment="true"
	 * @generated
	 */
	EList<StatusWord> getStatuses();

	/**
	 * Returns the value of the '<em><b>Bases</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.driver.model.BasisWord}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Bases</em>' containment reference list.
	 * @see org.etalon.driver.model.DriverPackage#getDriverDocument_Bases()
	 * @model containment="true"
	 * @generated
	 */
	EList<BasisWord> getBases();

	/**
	 * Returns the value of the '<em><b>Modes</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.driver.model.ModeWord}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Modes</em>' containment reference list.
	 * @see org.etalon.driver.model.DriverPackage#getDriverDocument_Modes()
	 * @model containment="true"
	 * @generated
	 */
	EList<ModeWord> getModes();

	/**
	 * Returns the value of the '<em><b>Errors</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.driver.model.ErrorReply}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Errors</em>' containment reference list.
	 * @see org.etalon.driver.model.DriverPackage#getDriverDocument_Errors()
	 * @model containment="true"
	 * @generated
	 */
	EList<ErrorReply> getErrors();

} // DriverDocument
