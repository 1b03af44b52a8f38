using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Markov.Cells;

/// <summary>A cell as it was typed, and as it is to run.</summary>
/// <param name="Typed">The student's own code.</param>
/// <param name="Compilation">The code to run. It is the same object if the cell needs nothing, or has an error.</param>
/// <param name="Insertions">What makes the one into the other, in order.</param>
/// <param name="After">What the notebook's variables hold once it has run.</param>
internal sealed record WatchedCell(
    SemanticModel Typed,
    CSharpCompilation Compilation,
    IReadOnlyList<Insertion> Insertions,
    Holdings After
)
{
    /// <summary>How many cells its history had accepted before it. Its guards name it by this.</summary>
    public int Number { get; init; }

    public string Source => CellEdits.Apply(Typed.SyntaxTree.GetText(), Insertions).ToString();

    /// <summary>Where a position in the code that ran is in the code that was typed.</summary>
    public int TypedPosition(int position)
    {
        foreach (var insertion in Insertions)
        {
            if (position <= insertion.Position)
            {
                break;
            }

            position = Math.Max(insertion.Position, position - insertion.Text.Length);
        }

        return position;
    }
}
