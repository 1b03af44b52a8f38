using System.Reflection;
using System.Runtime.CompilerServices;
using Markov.Cells;
using Microsoft.CodeAnalysis.CSharp;

namespace Markov.Hosting;

/// <summary>
/// Runs inside the kernel, and passes each C# cell through a <see cref="CellHistory"/> on its way to the compiler. No
/// library references the kernel, so it is reached by reflection. If anything here fails, the cell runs as typed.
/// </summary>
internal sealed class KernelCells(object csharp)
{
    private const string Library = "Microsoft.DotNet.Interactive";

    private static int attachments;

    private readonly CellHistory history = new();

    // The script that ran last. The next one continues it.
    private object? Script => Get(Get(csharp, "ScriptState"), "Script");

    /// <summary>Called from a running cell, once the kit is loaded. Does nothing when called again.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Attach()
    {
        if (Interlocked.Increment(ref attachments) == 1)
        {
            Try(AddMiddleware);
        }
    }

    private static KernelCells AddMiddleware()
    {
        var kernelType = Type.GetType($"{Library}.Kernel, {Library}", throwOnError: true)!;
        var csharp = kernelType.GetProperty("Current")!.GetValue(null)!;
        var cells = new KernelCells(csharp);

        var display = kernelType.GetMethod("display", [typeof(object), typeof(string[])])!;
        KernelNames.AddOutput = () => value => display.Invoke(null, [value, Array.Empty<string>()]);

        var add = kernelType.GetMethod(nameof(AddMiddleware))!;
        var middleware = Delegate.CreateDelegate(
            add.GetParameters()[0].ParameterType,
            cells,
            ((Delegate)cells.HandleAsync).Method
        );
        add.Invoke(csharp, [middleware, nameof(KernelCells)]);
        return cells;
    }

    // Polyglot Notebooks starts a kernel of its own, which may have another compiler or lack a member.
    private static T? Try<T>(Func<T?> attempt)
        where T : class
    {
        try
        {
            return attempt();
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return null;
        }
    }

    private static object? Get(object? owner, string property) =>
        owner?.GetType().GetProperty(property)?.GetValue(owner);

    private static CSharpCompilation CompilationOf(object script) =>
        (CSharpCompilation)script.GetType().GetMethod("GetCompilation")!.Invoke(script, null)!;

    private async Task HandleAsync(object command, object context, Delegate next)
    {
        var code = command.GetType() is { Name: "SubmitCode" } type ? type.GetProperty("Code") : null;
        var (before, typed) = (Try(() => Script), (string?)code?.GetValue(command));
        var cell = typed is null || before is null ? null : Try(() => Prepare(command, code!, before));
        await (Task)next.DynamicInvoke(command, context)!;
        if (cell is not null)
        {
            code!.SetValue(command, typed);
            Try(() => Accept(cell, before!));
        }
    }

    private WatchedCell Prepare(object command, PropertyInfo code, object script)
    {
        var cell = history.Watch(CellCompiler.Continue(CompilationOf(script), (string)code.GetValue(command)!));
        if (ZeroDivisors.Explain(cell.Typed) is { } cause)
        {
            KernelNames.display(cause);
        }

        code.SetValue(command, cell.Source);
        return cell;
    }

    // A cell that did not compile has left the kernel as it was.
    private WatchedCell Accept(WatchedCell cell, object before)
    {
        if (Script is { } script && script != before && cell.Source.Equals(Get(script, "Code")))
        {
            history.Accept(cell, CompilationOf(script));
        }

        return cell;
    }
}
