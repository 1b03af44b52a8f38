namespace Markov.Cells;

/// <summary>The rules that recognise a compiler's error. They read its id, the syntax and the symbols, never its words.</summary>
internal static class Rules
{
    // What is not C# at all comes first, since the compiler's error is then an accident. General advice comes last.
    private static readonly Func<Fault, IEnumerable<Mend>>[] InOrder =
    [
        Prose.Read,
        Placeholders.Read,
        Misforms.Read,
        Quotes.Read,
        Habits.Read,
        ForeignBlocks.Read,
        ForeignLists.Read,
        Arithmetic.Read,
        Powers.Read,
        Comparisons.Read,
        Punctuation.Read,
        ListTypes.Read,
        ForeignCalls.Read,
        UnknownNames.Read,
        Members.Read,
        Brackets.Read,
        NumberKinds.Read,
        CallArguments.Read,
        CommonErrors.Read,
    ];

    /// <summary>The readings of a fault, the likeliest first.</summary>
    public static IEnumerable<Mend> For(Fault fault) => InOrder.SelectMany(rule => rule(fault));
}
