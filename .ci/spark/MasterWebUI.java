package org.apache.spark.deploy.master.ui;

import org.apache.spark.deploy.master.Master;
import org.sparkproject.jetty.ee10.servlet.ServletContextHandler;

/** Stands in for the master's web pages, which no setting of Spark turns off. It opens no port. */
public final class MasterWebUI {
  public MasterWebUI(Master master, int port) {}

  public void bind() {}

  public String webUrl() {
    return "";
  }

  public int boundPort() {
    return 0;
  }

  public void attachHandler(ServletContextHandler handler) {}

  public void stop() {}
}
