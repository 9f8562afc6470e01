/**
 */
package org.etalon.driver.model.impl;

import java.math.BigDecimal;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.etalon.driver.model.BasisWord;
import org.etalon.driver.model.Channel;
import org.etalon.driver.model.Command;
import org.etalon.driver.model.DriverDocument;
import org.etalon.driver.model.DriverPackage;
import org.etalon.driver.model.ErrorReply;
import org.etalon.driver.model.LineEnd;
import org.etalon.driver.model.ModeWord;
import org.etalon.driver.model.Option;
import org.etalon.driver.model.StatusWord;
import org.etalon.driver.model.UnitWord;

import org.etalon.model.common.Label;

import org.etalon.model.common.impl.DocumentImpl;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Document</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.driver.model.impl.DriverDocumentImpl#getFamily <em>Family</em>}</li>
 *   <li>{@link org.etalon.driver.model.impl.DriverDocumentImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.etalon.driver.model.impl.DriverDocumentImpl#getMaker <em>Maker</em>}</li>
 *   <li>{@link org.etalon.driver.model.impl.DriverDocumentImpl#getModel <em>Model</em>}</li>
 *   <li>{@link org.etalon.driver.model.impl.DriverDocumentImpl#getNotes <em>Notes</em>}</li>
 *   <li>{@link org.etalon.driver.model.impl.DriverDocumentImpl#getLine <em>Line</em>}</li>
 *   <li>{@link org.etalon.driver.model.impl.DriverDocumentImpl#getCommandEnd <em>Command End</em>}</li>
 *   <li>{@link org.etalon.driver.model.impl.DriverDocumentImpl#getReplyEnd <em>Reply End</em>}</li>
 *   <li>{@link org.etalon.driver.model.impl.DriverDocumentImpl#getTimeout <em>Timeout</em>}</li>
 *   <li>{@link org.etalon.driver.model.impl.DriverDocumentImpl#getPrefixes <em>Prefixes</em>}</li>
 *   <li>{@link org.etalon.driver.model.impl.DriverDocumentImpl#getSigns <em>Signs</em>}</li>
 *   <li>{@link org.etalon.driver.model.impl.DriverDocumentImpl#getOverload <em>Overload</em>}</li>
 *   <li>{@link org.etalon.driver.model.impl.DriverDocumentImpl#getVentedBelow <em>Vented Below</em>}</li>
 *   <li>{@link org.etalon.driver.model.impl.DriverDocumentImpl#getChannelSetting <em>Channel Setting</em>}</li>
 *   <li>{@link org.etalon.driver.model.impl.DriverDocumentImpl#isTogether <em>Together</em>}</li>
 *   <li>{@link org.etalon.driver.model.impl.DriverDocumentImpl#getOptions <em>Options</em>}</li>
 *   <li>{@link org.etalon.driver.model.impl.DriverDocumentImpl#getChannels <em>Channels</em>}</li>
 *   <li>{@link org.etalon.driver.model.impl.DriverDocumentImpl#getCommands <em>Commands</em>}</li>
 *   <li>{@link org.etalon.driver.model.impl.DriverDocumentImpl#getUnits <em>Units</em>}</li>
 *   <li>{@link org.etalon.driver.model.impl.DriverDocumentImpl#getStatuses <em>Statuses</em>}</li>
 *   <li>{@link org.etalon.driver.model.impl.DriverDocumentImpl#getBases <em>Bases</em>}</li>
 *   <li>{@link org.etalon.driver.model.impl.DriverDocumentImpl#getModes <em>Modes</em>}</li>
 *   <li>{@link org.etalon.driver.model.impl.DriverDocumentImpl#getErrors <em>Errors</em>}</li>
 * </ul>
 *
 * @generated
 */
public class DriverDocumentImpl extends DocumentImpl implements DriverDocument {
	/**
	 * The default value of the '{@link #getFamily() <em>Family</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFamily()
	 * @generated
	 * @ordered
	 */
	protected static final String FAMILY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFamily() <em>Family</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFamily()
	 * @generated
	 * @ordered
	 */
	protected String family = FAMILY_EDEFAULT;

	/**
	 * The cached value of the '{@link #getName() <em>Name</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected Label name;

	/**
	 * The default value of the '{@link #getMaker() <em>Maker</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaker()
	 * @generated
	 * @ordered
	 */
	protected static final String MAKER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMaker() <em>Maker</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaker()
	 * @generated
	 * @ordered
	 */
	protected String maker = MAKER_EDEFAULT;

	/**
	 * The default value of the '{@link #getModel() <em>Model</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getModel()
	 * @generated
	 * @ordered
	 */
	protected static final String MODEL_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getModel() <em>Model</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getModel()
	 * @generated
	 * @ordered
	 */
	protected String model = MODEL_EDEFAULT;

	/**
	 * The default value of the '{@link #getNotes() <em>Notes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNotes()
	 * @generated
	 * @ordered
	 */
	protected static final String NOTES_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getNotes() <em>Notes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNotes()
	 * @generated
	 * @ordered
	 */
	protected String notes = NOTES_EDEFAULT;

	/**
	 * The default value of the '{@link #getLine() <em>Line</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLine()
	 * @generated
	 * @ordered
	 */
	protected static final String LINE_EDEFAULT = "9600-8N1";

	/**
	 * The cached value of the '{@link #getLine() <em>Line</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLine()
	 * @generated
	 * @ordered
	 */
	protected String line = LINE_EDEFAULT;

	/**
	 * The default value of the '{@link #getCommandEnd() <em>Command End</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCommandEnd()
	 * @generated
	 * @ordered
	 */
	protected static final LineEnd COMMAND_END_EDEFAULT = LineEnd.CR_LF;

	/**
	 * The cached value of the '{@link #getCommandEnd() <em>Command End</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCommandEnd()
	 * @generated
	 * @ordered
	 */
	protected LineEnd commandEnd = COMMAND_END_EDEFAULT;

	/**
	 * The default value of the '{@link #getReplyEnd() <em>Reply End</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReplyEnd()
	 * @generated
	 * @ordered
	 */
	protected static final LineEnd REPLY_END_EDEFAULT = LineEnd.CR_LF;

	/**
	 * The cached value of the '{@link #getReplyEnd() <em>Reply End</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReplyEnd()
	 * @generated
	 * @ordered
	 */
	protected LineEnd replyEnd = REPLY_END_EDEFAULT;

	/**
	 * The default value of the '{@link #getTimeout() <em>Timeout</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTimeout()
	 * @generated
	 * @ordered
	 */
	protected static final int TIMEOUT_EDEFAULT = 1000;

	/**
	 * The cached value of the '{@link #getTimeout() <em>Timeout</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTimeout()
	 * @generated
	 * @ordered
	 */
	protected int timeout = TIMEOUT_EDEFAULT;

	/**
	 * The default value of the '{@link #getPrefixes() <em>Prefixes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPrefixes()
	 * @generated
	 * @ordered
	 */
	protected static final String PREFIXES_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPrefixes() <em>Prefixes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPrefixes()
	 * @generated
	 * @ordered
	 */
	protected String prefixes = PREFIXES_EDEFAULT;

	/**
	 * The default value of the '{@link #getSigns() <em>Signs</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSigns()
	 * @generated
	 * @ordered
	 */
	protected static final String SIGNS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSigns() <em>Signs</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSigns()
	 * @generated
	 * @ordered
	 */
	protected String signs = SIGNS_EDEFAULT;

	/**
	 * The default value of the '{@link #getOverload() <em>Overload</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOverload()
	 * @generated
	 * @ordered
	 */
	protected static final BigDecimal OVERLOAD_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getOverload() <em>Overload</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOverload()
	 * @generated
	 * @ordered
	 */
	protected BigDecimal overload = OVERLOAD_EDEFAULT;

	/**
	 * The default value of the '{@link #getVentedBelow() <em>Vented Below</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVentedBelow()
	 * @generated
	 * @ordered
	 */
	protected static final BigDecimal VENTED_BELOW_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getVentedBelow() <em>Vented Below</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVentedBelow()
	 * @generated
	 * @ordered
	 */
	protected BigDecimal ventedBelow = VENTED_BELOW_EDEFAULT;

	/**
	 * The default value of the '{@link #getChannelSetting() <em>Channel Setting</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getChannelSetting()
	 * @generated
	 * @ordered
	 */
	protected static final String CHANNEL_SETTING_EDEFAULT = "channel";

	/**
	 * The cached value of the '{@link #getChannelSetting() <em>Channel Setting</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getChannelSetting()
	 * @generated
	 * @ordered
	 */
	protected String channelSetting = CHANNEL_SETTING_EDEFAULT;

	/**
	 * The default value of the '{@link #isTogether() <em>Together</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isTogether()
	 * @generated
	 * @ordered
	 */
	protected static final boolean TOGETHER_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isTogether() <em>Together</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isTogether()
	 * @generated
	 * @ordered
	 */
	protected boolean together = TOGETHER_EDEFAULT;

	/**
	 * The cached value of the '{@link #getOptions() <em>Options</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOptions()
	 * @generated
	 * @ordered
	 */
	protected EList<Option> options;

	/**
	 * The cached value of the '{@link #getChannels() <em>Channels</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getChannels()
	 * @generated
	 * @ordered
	 */
	protected EList<Channel> channels;

	/**
	 * The cached value of the '{@link #getCommands() <em>Commands</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCommands()
	 * @generated
	 * @ordered
	 */
	protected EList<Command> commands;

	/**
	 * The cached value of the '{@link #getUnits() <em>Units</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUnits()
	 * @generated
	 * @ordered
	 */
	protected EList<UnitWord> units;

	/**
	 * The cached value of the '{@link #getStatuses() <em>Statuses</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStatuses()
	 * @generated
	 * @ordered
	 */
	protected EList<StatusWord> statuses;

	/**
	 * The cached value of the '{@link #getBases() <em>Bases</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBases()
	 * @generated
	 * @ordered
	 */
	protected EList<BasisWord> bases;

	/**
	 * The cached value of the '{@link #getModes() <em>Modes</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getModes()
	 * @generated
	 * @ordered
	 */
	protected EList<ModeWord> modes;

	/**
	 * The cached value of the '{@link #getErrors() <em>Errors</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getErrors()
	 * @generated
	 * @ordered
	 */
	protected EList<ErrorReply> errors;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected DriverDocumentImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DriverPackage.Literals.DRIVER_DOCUMENT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFamily() {
		return family;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFamily(String newFamily) {
		String oldFamily = family;
		family = newFamily;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DriverPackage.DRIVER_DOCUMENT__FAMILY, oldFamily, family));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Label getName() {
		return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetName(Label newName, NotificationChain msgs) {
		Label oldName = name;
		name = newName;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, DriverPackage.DRIVER_DOCUMENT__NAME, oldName, newName);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setName(Label newName) {
		if (newName != name) {
			NotificationChain msgs = null;
			if (name != null)
				msgs = ((InternalEObject)name).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - DriverPackage.DRIVER_DOCUMENT__NAME, null, msgs);
			if (newName != null)
				msgs = ((InternalEObject)newName).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - DriverPackage.DRIVER_DOCUMENT__NAME, null, msgs);
			msgs = basicSetName(newName, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DriverPackage.DRIVER_DOCUMENT__NAME, newName, newName));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMaker() {
		return maker;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMaker(String newMaker) {
		String oldMaker = maker;
		maker = newMaker;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DriverPackage.DRIVER_DOCUMENT__MAKER, oldMaker, maker));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getModel() {
		return model;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setModel(String newModel) {
		String oldModel = model;
		model = newModel;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DriverPackage.DRIVER_DOCUMENT__MODEL, oldModel, model));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getNotes() {
		return notes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNotes(String newNotes) {
		String oldNotes = notes;
		notes = newNotes;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DriverPackage.DRIVER_DOCUMENT__NOTES, oldNotes, notes));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLine() {
		return line;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLine(String newLine) {
		String oldLine = line;
		line = newLine;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DriverPackage.DRIVER_DOCUMENT__LINE, oldLine, line));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LineEnd getCommandEnd() {
		return commandEnd;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCommandEnd(LineEnd newCommandEnd) {
		LineEnd oldCommandEnd = commandEnd;
		commandEnd = newCommandEnd == null ? COMMAND_END_EDEFAULT : newCommandEnd;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DriverPackage.DRIVER_DOCUMENT__COMMAND_END, oldCommandEnd, commandEnd));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LineEnd getReplyEnd() {
		return replyEnd;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setReplyEnd(LineEnd newReplyEnd) {
		LineEnd oldReplyEnd = replyEnd;
		replyEnd = newReplyEnd == null ? REPLY_END_EDEFAULT : newReplyEnd;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DriverPackage.DRIVER_DOCUMENT__REPLY_END, oldReplyEnd, replyEnd));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getTimeout() {
		return timeout;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTimeout(int newTimeout) {
		int oldTimeout = timeout;
		timeout = newTimeout;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DriverPackage.DRIVER_DOCUMENT__TIMEOUT, oldTimeout, timeout));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPrefixes() {
		return prefixes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPrefixes(String newPrefixes) {
		String oldPrefixes = prefixes;
		prefixes = newPrefixes;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DriverPackage.DRIVER_DOCUMENT__PREFIXES, oldPrefixes, prefixes));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSigns() {
		return signs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSigns(String newSigns) {
		String oldSigns = signs;
		signs = newSigns;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DriverPackage.DRIVER_DOCUMENT__SIGNS, oldSigns, signs));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BigDecimal getOverload() {
		return overload;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOverload(BigDecimal newOverload) {
		BigDecimal oldOverload = overload;
		overload = newOverload;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DriverPackage.DRIVER_DOCUMENT__OVERLOAD, oldOverload, overload));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BigDecimal getVentedBelow() {
		return ventedBelow;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVentedBelow(BigDecimal newVentedBelow) {
		BigDecimal oldVentedBelow = ventedBelow;
		ventedBelow = newVentedBelow;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DriverPackage.DRIVER_DOCUMENT__VENTED_BELOW, oldVentedBelow, ventedBelow));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getChannelSetting() {
		return channelSetting;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setChannelSetting(String newChannelSetting) {
		String oldChannelSetting = channelSetting;
		channelSetting = newChannelSetting;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DriverPackage.DRIVER_DOCUMENT__CHANNEL_SETTING, oldChannelSetting, channelSetting));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isTogether() {
		return together;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTogether(boolean newTogether) {
		boolean oldTogether = together;
		together = newTogether;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DriverPackage.DRIVER_DOCUMENT__TOGETHER, oldTogether, together));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Option> getOptions() {
		if (options == null) {
			options = new EObjectContainmentEList<Option>(Option.class, this, DriverPackage.DRIVER_DOCUMENT__OPTIONS);
		}
		return options;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Channel> getChannels() {
		if (channels == null) {
			channels = new EObjectContainmentEList<Channel>(Channel.class, this, DriverPackage.DRIVER_DOCUMENT__CHANNELS);
		}
		return channels;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Command> getCommands() {
		if (commands == null) {
			commands = new EObjectContainmentEList<Command>(Command.class, this, DriverPackage.DRIVER_DOCUMENT__COMMANDS);
		}
		return commands;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<UnitWord> getUnits() {
		if (units == null) {
			units = new EObjectContainmentEList<UnitWord>(UnitWord.class, this, DriverPackage.DRIVER_DOCUMENT__UNITS);
		}
		return units;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<StatusWord> getStatuses() {
		if (statuses == null) {
			statuses = new EObjectContainmentEList<StatusWord>(StatusWord.class, this, DriverPackage.DRIVER_DOCUMENT__STATUSES);
		}
		return statuses;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<BasisWord> getBases() {
		if (bases == null) {
			bases = new EObjectContainmentEList<BasisWord>(BasisWord.class, this, DriverPackage.DRIVER_DOCUMENT__BASES);
		}
		return bases;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<ModeWord> getModes() {
		if (modes == null) {
			modes = new EObjectContainmentEList<ModeWord>(ModeWord.class, this, DriverPackage.DRIVER_DOCUMENT__MODES);
		}
		return modes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<ErrorReply> getErrors() {
		if (errors == null) {
			errors = new EObjectContainmentEList<ErrorReply>(ErrorReply.class, this, DriverPackage.DRIVER_DOCUMENT__ERRORS);
		}
		return errors;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case DriverPackage.DRIVER_DOCUMENT__NAME:
				return basicSetName(null, msgs);
			case DriverPackage.DRIVER_DOCUMENT__OPTIONS:
				return ((InternalEList<?>)getOptions()).basicRemove(otherEnd, msgs);
			case DriverPackage.DRIVER_DOCUMENT__CHANNELS:
				return ((InternalEList<?>)getChannels()).basicRemove(otherEnd, msgs);
			case DriverPackage.DRIVER_DOCUMENT__COMMANDS:
				return ((InternalEList<?>)getCommands()).basicRemove(otherEnd, msgs);
			case DriverPackage.DRIVER_DOCUMENT__UNITS:
				return ((InternalEList<?>)getUnits()).basicRemove(otherEnd, msgs);
			case DriverPackage.DRIVER_DOCUMENT__STATUSES:
				return ((InternalEList<?>)getStatuses()).basicRemove(otherEnd, msgs);
			case DriverPackage.DRIVER_DOCUMENT__BASES:
				return ((InternalEList<?>)getBases()).basicRemove(otherEnd, msgs);
			case DriverPackage.DRIVER_DOCUMENT__MODES:
				return ((InternalEList<?>)getModes()).basicRemove(otherEnd, msgs);
			case DriverPackage.DRIVER_DOCUMENT__ERRORS:
				return ((InternalEList<?>)getErrors()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case DriverPackage.DRIVER_DOCUMENT__FAMILY:
				return getFamily();
			case DriverPackage.DRIVER_DOCUMENT__NAME:
				return getName();
			case DriverPackage.DRIVER_DOCUMENT__MAKER:
				return getMaker();
			case DriverPackage.DRIVER_DOCUMENT__MODEL:
				return getModel();
			case DriverPackage.DRIVER_DOCUMENT__NOTES:
				return getNotes();
			case DriverPackage.DRIVER_DOCUMENT__LINE:
				return getLine();
			case DriverPackage.DRIVER_DOCUMENT__COMMAND_END:
				return getCommandEnd();
			case DriverPackage.DRIVER_DOCUMENT__REPLY_END:
				return getReplyEnd();
			case DriverPackage.DRIVER_DOCUMENT__TIMEOUT:
				return getTimeout();
			case DriverPackage.DRIVER_DOCUMENT__PREFIXES:
				return getPrefixes();
			case DriverPackage.DRIVER_DOCUMENT__SIGNS:
				return getSigns();
			case DriverPackage.DRIVER_DOCUMENT__OVERLOAD:
				return getOverload();
			case DriverPackage.DRIVER_DOCUMENT__VENTED_BELOW:
				return getVentedBelow();
			case DriverPackage.DRIVER_DOCUMENT__CHANNEL_SETTING:
				return getChannelSetting();
			case DriverPackage.DRIVER_DOCUMENT__TOGETHER:
				return isTogether();
			case DriverPackage.DRIVER_DOCUMENT__OPTIONS:
				return getOptions();
			case DriverPackage.DRIVER_DOCUMENT__CHANNELS:
				return getChannels();
			case DriverPackage.DRIVER_DOCUMENT__COMMANDS:
				return getCommands();
			case DriverPackage.DRIVER_DOCUMENT__UNITS:
				return getUnits();
			case DriverPackage.DRIVER_DOCUMENT__STATUSES:
				return getStatuses();
			case DriverPackage.DRIVER_DOCUMENT__BASES:
				return getBases();
			case DriverPackage.DRIVER_DOCUMENT__MODES:
				return getModes();
			case DriverPackage.DRIVER_DOCUMENT__ERRORS:
				return getErrors();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case DriverPackage.DRIVER_DOCUMENT__FAMILY:
				setFamily((String)newValue);
				return;
			case DriverPackage.DRIVER_DOCUMENT__NAME:
				setName((Label)newValue);
				return;
			case DriverPackage.DRIVER_DOCUMENT__MAKER:
				setMaker((String)newValue);
				return;
			case DriverPackage.DRIVER_DOCUMENT__MODEL:
				setModel((String)newValue);
				return;
			case DriverPackage.DRIVER_DOCUMENT__NOTES:
				setNotes((String)newValue);
				return;
			case DriverPackage.DRIVER_DOCUMENT__LINE:
				setLine((String)newValue);
				return;
			case DriverPackage.DRIVER_DOCUMENT__COMMAND_END:
				setCommandEnd((LineEnd)newValue);
				return;
			case DriverPackage.DRIVER_DOCUMENT__REPLY_END:
				setReplyEnd((LineEnd)newValue);
				return;
			case DriverPackage.DRIVER_DOCUMENT__TIMEOUT:
				setTimeout((Integer)newValue);
				return;
			case DriverPackage.DRIVER_DOCUMENT__PREFIXES:
				setPrefixes((String)newValue);
				return;
			case DriverPackage.DRIVER_DOCUMENT__SIGNS:
				setSigns((String)newValue);
				return;
			case DriverPackage.DRIVER_DOCUMENT__OVERLOAD:
				setOverload((BigDecimal)newValue);
				return;
			case DriverPackage.DRIVER_DOCUMENT__VENTED_BELOW:
				setVentedBelow((BigDecimal)newValue);
				return;
			case DriverPackage.DRIVER_DOCUMENT__CHANNEL_SETTING:
				setChannelSetting((String)newValue);
				return;
			case DriverPackage.DRIVER_DOCUMENT__TOGETHER:
				setTogether((Boolean)newValue);
				return;
			case DriverPackage.DRIVER_DOCUMENT__OPTIONS:
				getOptions().clear();
				getOptions().addAll((Collection<? extends Option>)newValue);
				return;
			case DriverPackage.DRIVER_DOCUMENT__CHANNELS:
				getChannels().clear();
				getChannels().addAll((Collection<? extends Channel>)newValue);
				return;
			case DriverPackage.DRIVER_DOCUMENT__COMMANDS:
				getCommands().clear();
				getCommands().addAll((Collection<? extends Command>)newValue);
				return;
			case DriverPackage.DRIVER_DOCUMENT__UNITS:
				getUnits().clear();
				getUnits().addAll((Collection<? extends UnitWord>)newValue);
				return;
			case DriverPackage.DRIVER_DOCUMENT__STATUSES:
				getStatuses().clear();
				getStatuses().addAll((Collection<? extends StatusWord>)newValue);
				return;
			case DriverPackage.DRIVER_DOCUMENT__BASES:
				getBases().clear();
				getBases().addAll((Collection<? extends BasisWord>)newValue);
				return;
			case DriverPackage.DRIVER_DOCUMENT__MODES:
				getModes().clear();
				getModes().addAll((Collection<? extends ModeWord>)newValue);
				return;
			case DriverPackage.DRIVER_DOCUMENT__ERRORS:
				getErrors().clear();
				getErrors().addAll((Collection<? extends ErrorReply>)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case DriverPackage.DRIVER_DOCUMENT__FAMILY:
				setFamily(FAMILY_EDEFAULT);
				return;
			case DriverPackage.DRIVER_DOCUMENT__NAME:
				setName((Label)null);
				return;
			case DriverPackage.DRIVER_DOCUMENT__MAKER:
				setMaker(MAKER_EDEFAULT);
				return;
			case DriverPackage.DRIVER_DOCUMENT__MODEL:
				setModel(MODEL_EDEFAULT);
				return;
			case DriverPackage.DRIVER_DOCUMENT__NOTES:
				setNotes(NOTES_EDEFAULT);
				return;
			case DriverPackage.DRIVER_DOCUMENT__LINE:
				setLine(LINE_EDEFAULT);
				return;
			case DriverPackage.DRIVER_DOCUMENT__COMMAND_END:
				setCommandEnd(COMMAND_END_EDEFAULT);
				return;
			case DriverPackage.DRIVER_DOCUMENT__REPLY_END:
				setReplyEnd(REPLY_END_EDEFAULT);
				return;
			case DriverPackage.DRIVER_DOCUMENT__TIMEOUT:
				setTimeout(TIMEOUT_EDEFAULT);
				return;
			case DriverPackage.DRIVER_DOCUMENT__PREFIXES:
				setPrefixes(PREFIXES_EDEFAULT);
				return;
			case DriverPackage.DRIVER_DOCUMENT__SIGNS:
				setSigns(SIGNS_EDEFAULT);
				return;
			case DriverPackage.DRIVER_DOCUMENT__OVERLOAD:
				setOverload(OVERLOAD_EDEFAULT);
				return;
			case DriverPackage.DRIVER_DOCUMENT__VENTED_BELOW:
				setVentedBelow(VENTED_BELOW_EDEFAULT);
				return;
			case DriverPackage.DRIVER_DOCUMENT__CHANNEL_SETTING:
				setChannelSetting(CHANNEL_SETTING_EDEFAULT);
				return;
			case DriverPackage.DRIVER_DOCUMENT__TOGETHER:
				setTogether(TOGETHER_EDEFAULT);
				return;
			case DriverPackage.DRIVER_DOCUMENT__OPTIONS:
				getOptions().clear();
				return;
			case DriverPackage.DRIVER_DOCUMENT__CHANNELS:
				getChannels().clear();
				return;
			case DriverPackage.DRIVER_DOCUMENT__COMMANDS:
				getCommands().clear();
				return;
			case DriverPackage.DRIVER_DOCUMENT__UNITS:
				getUnits().clear();
				return;
			case DriverPackage.DRIVER_DOCUMENT__STATUSES:
				getStatuses().clear();
				return;
			case DriverPackage.DRIVER_DOCUMENT__BASES:
				getBases().clear();
				return;
			case DriverPackage.DRIVER_DOCUMENT__MODES:
				getModes().clear();
				return;
			case DriverPackage.DRIVER_DOCUMENT__ERRORS:
				getErrors().clear();
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case DriverPackage.DRIVER_DOCUMENT__FAMILY:
				return FAMILY_EDEFAULT == null ? family != null : !FAMILY_EDEFAULT.equals(family);
			case DriverPackage.DRIVER_DOCUMENT__NAME:
				return name != null;
			case DriverPackage.DRIVER_DOCUMENT__MAKER:
				return MAKER_EDEFAULT == null ? maker != null : !MAKER_EDEFAULT.equals(maker);
			case DriverPackage.DRIVER_DOCUMENT__MODEL:
				return MODEL_EDEFAULT == null ? model != null : !MODEL_EDEFAULT.equals(model);
			case DriverPackage.DRIVER_DOCUMENT__NOTES:
				return NOTES_EDEFAULT == null ? notes != null : !NOTES_EDEFAULT.equals(notes);
			case DriverPackage.DRIVER_DOCUMENT__LINE:
				return LINE_EDEFAULT == null ? line != null : !LINE_EDEFAULT.equals(line);
			case DriverPackage.DRIVER_DOCUMENT__COMMAND_END:
				return commandEnd != COMMAND_END_EDEFAULT;
			case DriverPackage.DRIVER_DOCUMENT__REPLY_END:
				return replyEnd != REPLY_END_EDEFAULT;
			case DriverPackage.DRIVER_DOCUMENT__TIMEOUT:
				return timeout != TIMEOUT_EDEFAULT;
			case DriverPackage.DRIVER_DOCUMENT__PREFIXES:
				return PREFIXES_EDEFAULT == null ? prefixes != null : !PREFIXES_EDEFAULT.equals(prefixes);
			case DriverPackage.DRIVER_DOCUMENT__SIGNS:
				return SIGNS_EDEFAULT == null ? signs != null : !SIGNS_EDEFAULT.equals(signs);
			case DriverPackage.DRIVER_DOCUMENT__OVERLOAD:
				return OVERLOAD_EDEFAULT == null ? overload != null : !OVERLOAD_EDEFAULT.equals(overload);
			case DriverPackage.DRIVER_DOCUMENT__VENTED_BELOW:
				return VENTED_BELOW_EDEFAULT == null ? ventedBelow != null : !VENTED_BELOW_EDEFAULT.equals(ventedBelow);
			case DriverPackage.DRIVER_DOCUMENT__CHANNEL_SETTING:
				return CHANNEL_SETTING_EDEFAULT == null ? channelSetting != null : !CHANNEL_SETTING_EDEFAULT.equals(channelSetting);
			case DriverPackage.DRIVER_DOCUMENT__TOGETHER:
				return together != TOGETHER_EDEFAULT;
			case DriverPackage.DRIVER_DOCUMENT__OPTIONS:
				return options != null && !options.isEmpty();
			case DriverPackage.DRIVER_DOCUMENT__CHANNELS:
				return channels != null && !channels.isEmpty();
			case DriverPackage.DRIVER_DOCUMENT__COMMANDS:
				return commands != null && !commands.isEmpty();
			case DriverPackage.DRIVER_DOCUMENT__UNITS:
				return units != null && !units.isEmpty();
			case DriverPackage.DRIVER_DOCUMENT__STATUSES:
				return statuses != null && !statuses.isEmpty();
			case DriverPackage.DRIVER_DOCUMENT__BASES:
				return bases != null && !bases.isEmpty();
			case DriverPackage.DRIVER_DOCUMENT__MODES:
				return modes != null && !modes.isEmpty();
			case DriverPackage.DRIVER_DOCUMENT__ERRORS:
				return errors != null && !errors.isEmpty();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (family: ");
		result.append(family);
		result.append(", maker: ");
		result.append(maker);
		result.append(", model: ");
		result.append(model);
		result.append(", notes: ");
		result.append(notes);
		result.append(", line: ");
		result.append(line);
		result.append(", commandEnd: ");
		result.append(commandEnd);
		result.append(", replyEnd: ");
		result.append(replyEnd);
		result.append(", timeout: ");
		result.append(timeout);
		result.append(", prefixes: ");
		result.append(prefixes);
		result.append(", signs: ");
		result.append(signs);
		result.append(", overload: ");
		result.append(overload);
		result.append(", ventedBelow: ");
		result.append(ventedBelow);
		result.append(", channelSetting: ");
		result.append(channelSetting);
		result.append(", together: ");
		result.append(together);
		result.append(')');
		return result.toString();
	}

} //DriverDocumentImpl
