using System.Runtime.InteropServices;

namespace Markov.Kernel;

/// <summary>The front from its start to its end.</summary>
internal static class KernelProcess
{
    /// <returns>The exit code.</returns>
    public static int Run(string engineProgram, string connectionFile)
    {
        Action? stop = null;
        using var interrupt = Signals.OnInterrupt(() => stop?.Invoke());

        // The engine takes seconds to start, so it goes first.
        using var engines = new EngineKeeper(engineProgram);
        try
        {
            using var sockets = new Sockets(ConnectionFile.Read(connectionFile));
            var outbox = new Outbox(sockets.Send);
            var cells = new CellQueue(outbox, engines);
            stop = cells.Stop;

            using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, signal =>
            {
                signal.Cancel = true;
                sockets.Close();
            });
            ClientWatch.Start(sockets.Close);
            outbox.Starting();
            sockets.Serve(new Dispatcher(outbox, cells, new Assistance(engines), sockets.Close).Take);
            return 0;
        }
        catch (HostingException error)
        {
            Log.Write(error.Message);
            return 1;
        }
    }
}
