/** Sessions of papers: their rules, their titles, who can chair them, and how well they hold together. */
package org.lectern.io.session;
