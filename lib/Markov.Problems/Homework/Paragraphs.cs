namespace Markov.Problems;

/// <summary>What an instructor lists for display, as blocks.</summary>
internal static class Paragraphs
{
    public static IEnumerable<Block> Of(IEnumerable<object> parts) =>
        parts.SelectMany(part =>
            part switch
            {
                string text => ((Phrase)text).ToBlocks(),
                Result result => result.Describe(),
                _ => [new Block.Equations(Formula.Of(part))],
            }
        );
}
