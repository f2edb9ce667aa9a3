/** Minimum-cost flow on any network. It knows nothing of seminars. Start at {@link org.lectern.flow.network.FlowAlgorithm}. */
package org.lectern.flow.network;
