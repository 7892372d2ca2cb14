package org.apache.spark.deploy.worker.ui;

import java.io.File;
import org.apache.spark.deploy.worker.Worker;
import org.sparkproject.jetty.ee10.servlet.ServletContextHandler;

/** Stands in for a worker's web pages, which no setting of Spark turns off. It opens no port. */
public final class WorkerWebUI {
  public WorkerWebUI(Worker worker, File directory, int port) {}

  public void bind() {}

  public String scheme() {
    return "http://";
  }

  public int boundPort() {
    return 0;
  }

  public void attachHandler(ServletContextHandler handler) {}

  public void stop() {}
}
