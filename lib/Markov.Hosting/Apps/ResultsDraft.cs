using System.Text;
using Markov.Display;

namespace Markov.Hosting;

/// <summary>What a <see cref="ResultsPage"/> holds so far. Any thread may add to it.</summary>
/// <param name="Path">Where the page will be.</param>
/// <param name="WorkingFolder">Where the prose's links start, from the page's folder.</param>
internal sealed record ResultsDraft(string Path, string WorkingFolder)
{
    private readonly Lock turn = new();
    private readonly List<Markup> parts = [];
    private readonly StringBuilder printed = new();

    public ProseWriter Text { get; } = new();

    public void Print(string? text)
    {
        lock (turn)
        {
            printed.Append(text);
        }
    }

    /// <summary>Adds a part after what has been printed so far, and gives its place.</summary>
    public int Add(Markup part)
    {
        lock (turn)
        {
            if (printed.Length > 0)
            {
                parts.Add($"<div class='output'><pre>{printed.ToString()}</pre></div>");
                printed.Clear();
            }

            parts.Add(part);
            return parts.Count - 1;
        }
    }

    public void Replace(int place, Markup part)
    {
        lock (turn)
        {
            parts[place] = part;
        }
    }

    /// <summary>All the parts, and what has been printed since the last one.</summary>
    public Markup Body()
    {
        lock (turn)
        {
            Add(Markup.Empty);
            return Markup.Join(parts.Select(part => Markup.Of($"{part}\n")));
        }
    }
}
