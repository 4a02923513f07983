package org.quenda.results.studies;

import com.fasterxml.jackson.annotation.JsonRawValue;

/** An answered run, as JSON text. The result, or the failure, is the worker's own JSON. */
public record StoredRun(@JsonRawValue String request, @JsonRawValue String result) {}
