using System.Runtime.CompilerServices;

namespace Markov.Problems;

/// <summary>
/// A paragraph as an author writes it: a string, interpolated or not, with <see cref="MathNotation"/> between dollar
/// signs.
/// Mathematics alone is displayed, one equation per pair of signs. A result or a block stands for itself. What a hole
/// holds is never parsed.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Phrase(int literalLength, int formattedCount)
{
    // Characters of the literal text, and the values of the holes between them.
    private readonly List<object> items = new(literalLength + formattedCount);
    private IEnumerable<Block>? ready;

    public static implicit operator Phrase(string text) => new(text.Length, 0) { Literal = text };

    public static implicit operator Phrase(Result result) => new(0, 0) { ready = result.Describe() };

    public static implicit operator Phrase(Block block) => new(0, 0) { ready = [block] };

    public static implicit operator Phrase(Formula formula) => new Block.Equations(formula);

    private string Literal
    {
        init => AppendLiteral(value);
    }

    public void AppendLiteral(string text) => items.AddRange(text.Cast<object>());

    public void AppendFormatted(object value) =>
        items.AddRange(value is Phrase inner ? inner.items : [value is char letter ? letter.ToString() : value]);

    /// <summary>The whole text as one formula; it needs no dollar signs.</summary>
    public Formula ToFormula() => MathNotation.Parse(items);

    public Prose ToProse()
    {
        var prose = new Prose(0, 0);
        foreach (var (i, run) in Runs().Index())
        {
            foreach (var part in i % 2 == 1 ? [MathNotation.Parse(run)] : Words(run))
            {
                prose.AppendFormatted(part);
            }
        }

        return prose;
    }

    public IEnumerable<Block> ToBlocks()
    {
        var runs = Runs();
        var isAllMathematics =
            runs.Count > 1 && runs.Where((_, i) => i % 2 == 0).All(run => run.All(item => item is ' ' or '\n' or '\r'));
        return ready
            ??
            [
                isAllMathematics
                    ? new Block.Equations([.. runs.Where((_, i) => i % 2 == 1).Select(MathNotation.Parse)])
                    : new Block.Paragraph(ToProse()),
            ];
    }

    public override string ToString() => PlainWriter.Write(ToBlocks());

    private static IEnumerable<object> Words(List<object> run)
    {
        for (var i = 0; i < run.Count; i++)
        {
            var letters = string.Concat(run.Skip(i).TakeWhile(item => item is char));
            yield return letters.Length > 0 ? letters.ReplaceLineEndings(" ") : run[i];
            i += Math.Max(0, letters.Length - 1);
        }
    }

    // Words and mathematics in turn, words first.
    private List<List<object>> Runs()
    {
        List<List<object>> runs =
        [
            [],
        ];
        foreach (var item in items)
        {
            if (item is '$')
            {
                runs.Add([]);
            }
            else
            {
                runs[^1].Add(item);
            }
        }

        return runs.Count % 2 == 1
            ? runs
            : throw new MarkovException(
                $"A dollar sign is never closed in {Wording.Quote(string.Concat(items))}. "
                    + $"Mathematics stands between two of them."
            );
    }
}
