using System.Text;

namespace Markov.Worker;

/// <summary>
/// The console as a cell finds it: what it prints is counted and dropped, and there is nothing to read.
/// </summary>
internal sealed class CellConsole(long limit) : TextWriter
{
    private long printed;

    public static TextReader NoKeyboard { get; } = new Refusal();

    public override Encoding Encoding => Encoding.UTF8;

    public void StartCell() => printed = 0;

    public override void Write(char value) => Count(1);

    public override void Write(string? value) => Count(value?.Length ?? 0);

    public override void Write(char[] buffer, int index, int count) => Count(count);

    private void Count(int characters)
    {
        if ((printed += characters) > limit)
        {
            throw new CellStoppedException(
                $"printed more than {Wording.Whole(limit)} characters, and was stopped. "
                    + $"Look for a print inside an endless loop."
            );
        }
    }

    private sealed class Refusal : TextReader
    {
        public override int Read() =>
            throw new CellStoppedException(
                "waited for input from the keyboard, and there is nobody to type it. Put the value in the code."
            );
    }
}

/// <summary>A cell did what a graded notebook cannot do. The message completes "The cell …".</summary>
internal sealed class CellStoppedException(string message) : Exception(message);
