/** What an event has besides its rules, such as breaks, a term and e-mail addresses. It is kept in the details. */
package org.lectern.io.event;
