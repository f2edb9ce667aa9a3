/** Shows that lectures do fit, by repairing a schedule with ejection chains. It knows no costs and proves nothing. */
package org.lectern.repair;
