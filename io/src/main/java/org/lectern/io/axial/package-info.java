/** The axial assignment problems of the research literature. */
package org.lectern.io.axial;
