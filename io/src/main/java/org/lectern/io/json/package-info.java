/** Seminars and schedules as JSON. */
package org.lectern.io.json;
