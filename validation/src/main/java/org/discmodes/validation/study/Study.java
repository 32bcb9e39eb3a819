package org.discmodes.validation.study;

import java.util.List;
import org.discmodes.model.kernel.LengthScale;

/**
 * A grid of cases.
 *
 * @param title the user's title
 * @param scale the scale of the lengths
 * @param jobs the cases, numbered from 1
 */
public record Study(String title, LengthScale scale, List<Job> jobs) {}
