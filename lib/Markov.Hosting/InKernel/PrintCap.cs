using System.Text;
using Markov.Cells;

namespace Markov.Hosting;

/// <summary>Stands between one cell and the engine's console, and holds the cell to a <see cref="PrintBudget"/>.</summary>
internal sealed class PrintCap
{
    private readonly PrintBudget budget = new();
    private TextWriter output = TextWriter.Null;
    private TextWriter errors = TextWriter.Null;

    /// <summary>Disposing of the result gives the console back.</summary>
    public IDisposable TakeOverConsole()
    {
        (output, errors) = (Console.Out, Console.Error);
        Console.SetOut(new CappedWriter(this, output));
        Console.SetError(new CappedWriter(this, errors));
        return new Lease(this);
    }

    /// <summary>Says something of ours on standard error, however much the cell has printed.</summary>
    public void Remark(string text) => errors.Write($"{MessageLines.Wrap(text)}\n");

    /// <summary>Shows the end of what was left out, which is where a result usually is.</summary>
    public void Flush()
    {
        if (budget.TakeEnding() is var (notice, ending))
        {
            Remark(notice);
            output.Write(ending);
        }
    }

    private void Print(TextWriter stream, ReadOnlySpan<char> text)
    {
        var (shown, notice) = budget.Spend(text);
        if (shown.Length > 0)
        {
            stream.Write(shown);
        }

        if (notice is not null)
        {
            Remark(notice);
        }
    }

    private sealed class Lease(PrintCap cap) : IDisposable
    {
        public void Dispose()
        {
            cap.Flush();
            Console.SetOut(cap.output);
            Console.SetError(cap.errors);
        }
    }

    private sealed class CappedWriter(PrintCap cap, TextWriter stream) : TextWriter
    {
        public override Encoding Encoding => stream.Encoding;

        public override void Write(char value) => cap.Print(stream, [value]);

        public override void Write(string? value) => cap.Print(stream, value);

        public override void Write(char[] buffer, int index, int count) =>
            cap.Print(stream, buffer.AsSpan(index, count));

        public override void Write(ReadOnlySpan<char> buffer) => cap.Print(stream, buffer);

        // One write is one message to the client, and lines from two threads do not mingle.
        public override void WriteLine(string? value) => cap.Print(stream, value + NewLine);
    }
}
