/** The words that explanations share. */
package org.lectern.explain.words;
