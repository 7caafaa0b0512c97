package org.cifmodsynth.escet.internal.tooldef;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * The script that ESCET's interpreter runs on the thread that makes this, reached by reflection.
 */
final class InterpretedScript implements Script {
  private static final String ENVIRONMENT = "org.eclipse.escet.common.app.framework.AppEnv";

  private final Object data;
  private final Method isTerminationRequested;
  private final Method terminate;
  private final Object out;
  private final Object err;
  private final Method print;

  InterpretedScript() {
    try {
      data = Class.forName(ENVIRONMENT).getMethod("getData").invoke(null);
      isTerminationRequested = data.getClass().getMethod("isTerminationRequested");
      terminate = data.getClass().getMethod("terminate");
      Object streams = data.getClass().getMethod("getStreams").invoke(data);
      Field outField = streams.getClass().getField("out");
      out = outField.get(streams);
      err = streams.getClass().getField("err").get(streams);
      print = outField.getType().getMethod("print", String.class);
    } catch (ReflectiveOperationException e) {
      throw unsupported(e);
    }
  }

  @Override
  public synchronized void out(String text) {
    call(print, out, text);
  }

  @Override
  public synchronized void err(String text) {
    call(print, err, text);
  }

  @Override
  public boolean isStopped() {
    return Boolean.TRUE.equals(call(isTerminationRequested, data));
  }

  @Override
  public void stop() {
    call(terminate, data);
  }

  private static @Nullable Object call(Method method, Object target, Object... arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof RuntimeException own ? own : unsupported(e);
    }
  }

  private static IllegalStateException unsupported(ReflectiveOperationException cause) {
    return new IllegalStateException("cifmodsynth does not know this version of ToolDef", cause);
  }
}
