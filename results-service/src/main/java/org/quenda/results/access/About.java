package org.quenda.results.access;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What the path parameter "name" of a class's routes names. Only its group may call them. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface About {
  Kind value();

  /** Whether they are closed to other groups even in a market that is open to all. */
  boolean membersOnly() default false;
}
