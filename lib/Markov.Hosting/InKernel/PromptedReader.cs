namespace Markov.Hosting;

/// <summary>What a cell has as <see cref="Console.In"/>. The real one carries the kernel's commands.</summary>
/// <param name="askForLine">Gives null at the end of the input.</param>
internal sealed class PromptedReader(Func<string?> askForLine) : TextReader
{
    private readonly Queue<char> unread = new();

    public override int Peek() => Fill() ? unread.Peek() : -1;

    public override int Read() => Fill() ? unread.Dequeue() : -1;

    private bool Fill()
    {
        if (unread.Count == 0 && askForLine() is { } line)
        {
            foreach (var character in line + '\n')
            {
                unread.Enqueue(character);
            }
        }

        return unread.Count > 0;
    }
}
