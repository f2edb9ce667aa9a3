/** Loads solvers from jars and folders that are not part of Lectern. */
package org.lectern.cli.plugin;
