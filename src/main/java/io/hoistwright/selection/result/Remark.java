package io.hoistwright.selection.result;

import io.hoistwright.message.Message;

/** An assumption, warning or deviation, with the id of the input, value, check or slot that it is about. */
public record Remark(String id, Message message) {}
