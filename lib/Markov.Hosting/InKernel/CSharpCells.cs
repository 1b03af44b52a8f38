using System.Collections;
using Markov.Cells;
using static Markov.Hosting.Reflect;

namespace Markov.Hosting;

/// <summary>
/// Takes the place of the engine's handler for a piece of C#. The engine still compiles and runs it, but with what
/// <see cref="CellHistory"/> puts in, and a failure is told in our words.
/// </summary>
internal sealed class CSharpCells(CSharpEngine engine)
{
    private readonly CellHistory history = new();
    private readonly KernelErrors errors = new(engine);

    public FailedThreads FailedThreads { get; } = new();

    /// <param name="command">The engine's SubmitCode.</param>
    /// <param name="context">Its KernelInvocationContext.</param>
    public async Task HandleAsync(object command, object context)
    {
        var running = RunningCell.Current!;
        var typed = (string)Get(command, "Code")!;
        var cell = Try(() => history.Watch(engine.Read(typed)));
        if (running.IsStopped)
        {
            // Stop came while the cell was being read, so nothing would wake it from a wait.
            Call(context, "Fail", command, null, RuntimeErrors.Stopped);
            return;
        }

        errors.Begin((string?)Try(() => Get(Get(context, "Command"), "Code")) ?? typed, typed, cell);

        var error = await running.RunAsync(() => RunAndShowAsync(cell?.Source ?? typed, cell, command, context));
        running.Printing.Flush();
        foreach (var failure in FailedThreads.Take())
        {
            running.Printing.Remark($"{FailedThreads.Heading}\n{errors.Explain(failure, wasStopped: false)}");
        }

        if (error is not null)
        {
            Call(context, "Fail", command, error, errors.Explain(error, running.IsStopped));
        }
    }

    // A value may bring its own forms.
    private static object FormsOf(object? value)
    {
        var form = EngineType("Formatting.FormattedValue");
        var list = (IList)Activator.CreateInstance(typeof(List<>).MakeGenericType(form))!;
        var many = typeof(IEnumerable<>).MakeGenericType(form);
        var forms = value switch
        {
            _ when form.IsInstanceOfType(value) => new[] { value },
            _ when many.IsInstanceOfType(value) => value,
            _ => Call(form, "CreateManyFromObject", value, Array.Empty<string>()),
        };
        foreach (var item in (IEnumerable)forms!)
        {
            list.Add(item);
        }

        return list;
    }

    private async Task<Exception?> RunAndShowAsync(string source, WatchedCell? cell, object command, object context)
    {
        var before = engine.Script;
        var error = await engine.RunAsync(source);
        var printing = RunningCell.Current!.Printing;
        printing.Flush();

        // A cell that did not compile has left the engine as it was.
        if (engine.Script != before && source.Equals(Get(engine.Script, "Code")))
        {
            Accept(cell);
            foreach (var note in errors.Notes())
            {
                printing.Remark(note);
            }
        }

        return error ?? ShowValue(command, context);
    }

    private void Accept(WatchedCell? cell)
    {
        if (cell is not null)
        {
            history.Accept(cell, engine.Compilation);
        }
    }

    // Showing a value runs the notebook's code too: a lazy sequence, or a ToString. The engine would show
    // a guard's exception as a part of the value.
    private Exception? ShowValue(object command, object context)
    {
        try
        {
            if (engine.HasReturnValue)
            {
                var value = engine.ReturnValue;
                var forms = GuardThrows.EvenIfCaught(() => FormsOf(value));
                var produced = EngineType("Events.ReturnValueProduced").GetConstructors()[0];
                Call(context, "Publish", produced.Invoke([value, command, forms, null]));
            }

            return null;
        }
        catch (Exception error)
        {
            return error;
        }
    }
}
