namespace Markov;

/// <summary>Says how to declare the symbols in text that was read as numbers.</summary>
internal static class SymbolAdvice
{
    private const int LongestText = 20_000;

    /// <summary>Reads text as numbers. If that fails and symbols would do, the error says how to give them.</summary>
    /// <param name="text">What the user wrote.</param>
    /// <param name="read">Reads it as numbers.</param>
    /// <param name="readSymbolic">Reads it as the advice would have it read, and gives its entries.</param>
    /// <param name="advise">Writes the advice, from the names of the symbols.</param>
    public static T OrExplain<T>(
        string text,
        Func<T> read,
        Func<IEnumerable<Symbolic>> readSymbolic,
        Func<string[], string> advise
    )
    {
        try
        {
            return read();
        }
        catch (MarkovException error) when (text.Length <= LongestText)
        {
            if (NamesIn(readSymbolic) is not [_, ..] names)
            {
                throw;
            }

            throw new MarkovException($"{error.Message} {advise(names)}", error);
        }
    }

    /// <summary>The advice for a call that takes its symbols after its text.</summary>
    /// <param name="call">The call's name.</param>
    /// <param name="text">Its text.</param>
    /// <param name="names">The symbols in that.</param>
    /// <param name="hasOptions">Whether the call has further arguments, which follow the symbols.</param>
    public static string Declare(string call, string text, string[] names, bool hasOptions)
    {
        var isShort =
            text == Wording.Shorten(text)
            && !text.Any(letter => letter is '"' or '\\' or '`' || char.IsControl(letter));
        var variables = string.Join(", ", names.Select(Variable));
        var symbols = hasOptions ? $"symbols: [{variables}]" : variables;
        var (stand, them) = names.Length == 1 ? ("is a symbol", "it") : ("are symbols", "them");
        return $"If {Wording.List(names)} {stand}, declare {them} and list {them} after the text: "
            + $"`{Declarations(names)}{call}({(isShort ? $"\"{text}\"" : "text")}, {symbols})`."
            + (hasOptions ? " Your other arguments follow that, each with its name." : "");
    }

    /// <summary>The advice for a rate table, whose text takes no symbols.</summary>
    public static string ForRateTable(string[] names) =>
        "A rate table with symbols is given as a list of rows, without quotes. Declare them first, as in "
        + $"`{Declarations(names)}Chain.FromRateTable([[1 - {Variable(names[0])}, {Variable(names[0])}], [0, 1]])`.";

    private static string Declarations(string[] names) =>
        string.Concat(names.Select(name => $"var {Variable(name)} = Symbol(\"{name}\"); "));

    private static string Variable(string name) =>
        string.Concat(name.Where(letter => char.IsLetterOrDigit(letter) || letter == '_'));

    private static string[] NamesIn(Func<IEnumerable<Symbolic>> readSymbolic)
    {
        try
        {
            return [.. readSymbolic().SelectMany(entry => entry.SymbolNames).Distinct()];
        }
        catch (MarkovException)
        {
            return [];
        }
    }
}
