using Workerd = import "/workerd/workerd.capnp";

const config :Workerd.Config = (
  services = [
    (name = "qualify", worker = (
      modules = [(name = "worker", esModule = embed "bundle.js")],
      # From this date, code may be generated while a worker starts, and not afterwards.
      compatibilityDate = "2025-06-01",
    )),
  ],
);
