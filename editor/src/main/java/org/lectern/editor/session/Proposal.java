package org.lectern.editor.session;

import org.lectern.editor.work.Arrangement;

/** What the solver or the seminar's file suggests, shown for approval before it becomes a change. */
public record Proposal(String title, Arrangement arrangement, String remark) {}
