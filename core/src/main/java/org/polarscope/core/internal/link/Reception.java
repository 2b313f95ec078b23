package org.polarscope.core.internal.link;

import java.util.List;
import org.polarscope.core.tree.internal.lists.Survivor;

/**
 * What a link's decoder makes of one frame.
 *
 * @param paths a list decoder's survivors, best first. Empty if no list ran.
 * @param crcOk true if there is no CRC
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Reception(byte[] codeword, boolean crcOk, List<Survivor> paths) {}
