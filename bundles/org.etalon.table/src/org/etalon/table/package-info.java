/**
 * Tables as laboratories save them: {@link org.etalon.table.TableReader} reads CSV, TSV, XLSX, XLS, ODS and clipboard
 * text, and {@link org.etalon.table.TableWriter} writes CSV, TSV and XLSX.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD, RECORD_COMPONENT})
package org.etalon.table;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RECORD_COMPONENT;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
