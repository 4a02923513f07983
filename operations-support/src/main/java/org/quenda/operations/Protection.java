package org.quenda.operations;

/** A service that can have its callers sign in has a bean of this type. */
public interface Protection {
  boolean isOn();
}
