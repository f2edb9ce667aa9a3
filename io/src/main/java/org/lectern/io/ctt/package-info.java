/** The instances and solutions of the International Timetabling Competitions of 2002 and 2007. */
package org.lectern.io.ctt;
