using System.Text.Json.Nodes;
using Markov.Cells;
using static Markov.Hosting.Reflect;

namespace Markov.Hosting;

/// <summary>
/// Runs inside the engine, and stands between it and every command. If it cannot attach, as in another version of the
/// engine, cells run as they were typed.
/// </summary>
internal sealed class KernelCells
{
    /// <summary>The topic by which the front says that a person is running the cells.</summary>
    public const string AttendedTopic = "attended";

    private static readonly AsyncLocal<bool> InSetup = new();
    private static int attachments;

    private readonly CSharpCells cells;
    private readonly KernelAssist assist;

    private KernelCells(CSharpEngine engine) => (cells, assist) = (new(engine), new(engine));

    /// <summary>Called from a running piece of C#. Does nothing when called again.</summary>
    public static void Attach()
    {
        if (Interlocked.Increment(ref attachments) == 1)
        {
            SidePipeServer.Open();
            Try(LoadedKit.Load);
            Try(AttachOnce);
        }
    }

    private static KernelCells AttachOnce()
    {
        var kernelType = EngineType("Kernel");
        var (root, engine) = (Get(kernelType, "Root")!, new CSharpEngine(Get(kernelType, "Current")!));
        var attached = new KernelCells(engine);

        // What is put into a cell must compile even if the student has not run setup.csx.
        engine.AddReference(typeof(CellWatch).Assembly.Location);
        KernelNames.AddOutput = () => value => Call(kernelType, "display", value, Array.Empty<string>());

        GuardThrows.KeepUnhandled = attached.cells.FailedThreads.Keep;

        var middleware = EngineType("KernelCommandPipelineMiddleware");
        Call(root, "AddMiddleware", As(middleware, AroundAnyAsync), nameof(KernelCells));
        Call(engine.Kernel, "AddMiddleware", As(middleware, attached.AroundCSharpAsync), nameof(KernelCells));
        if (SidePipeServer.IsOpen)
        {
            SidePipeServer.Respond = attached.Respond;
            KeepOutOfTheWay();
            KernelFrontEnd.Attach(root);
        }

        return attached;
    }

    private static void KeepOutOfTheWay()
    {
        // Stop comes by the side pipe, but some clients signal every process of the kernel as well.
        KernelInterrupt.Listen();

        // Between cells, a task that prints would write into the middle of the engine's messages.
        var console = EngineType("Utility.ConsoleOutput");
        Set(console, "_originalOutputWriter", TextWriter.Null);
    }

    private static bool Is(object? command, string type) => command?.GetType().Name == type;

    private static Task PassOn(object command, object context, Delegate next) =>
        (Task)next.DynamicInvoke(command, context)!;

    // The engine splits a cell at its magic commands, and each part comes through here, as do the files it imports.
    private static async Task AroundAnyAsync(object command, object context, Delegate next)
    {
        if (!Is(Get(context, "Command"), "SubmitCode"))
        {
            await PassOn(command, context, next);
            return;
        }

        InSetup.Value |=
            Is(command, "ImportDocument")
            && Path.GetFileName((string?)Get(command, "FilePath")) == Libraries.SetupScript;
        using var part = RunningCell.Enter(context);

        // Half a set-up would be harder to understand than a short wait.
        if (RunningCell.Current!.IsStopped && !InSetup.Value && Is(command, "SubmitCode"))
        {
            Call(context, "Fail", command, null, RuntimeErrors.Stopped);
            return;
        }

        await PassOn(command, context, next);
    }

    // setup.csx gets no guards: its formatters and callbacks must work while a cell is being stopped.
    private async Task AroundCSharpAsync(object command, object context, Delegate next)
    {
        if (Is(command, "SubmitCode") && !InSetup.Value && RunningCell.Current is not null)
        {
            Set(command, "Handler", As(EngineType("KernelCommandInvocation"), cells.HandleAsync));
        }

        await PassOn(command, context, next);
    }

    private JsonNode? Respond(string topic, JsonNode? question)
    {
        switch (topic)
        {
            case "complete":
                return assist.Complete(question);
            case "inspect":
                return assist.Inspect(question);
            case KernelInput.Topic:
                return KernelInput.Answer(question);
            case AttendedTopic:
                Work.UseProgress(WorkLine.Show);
                KernelProgress.Attend();
                return null;
            default:
                return null;
        }
    }
}
