namespace Markov.Checks;

/// <summary>A piece of a sentence as plain data, for a handout to carry: words, a state, or a node of a formula.</summary>
internal sealed record StoredText(string Kind, string[] Words, StoredText[] Parts)
{
    public static StoredText[] Write(Prose sentence) => [.. sentence.Parts.Select(Of)];

    public static Prose Read(IEnumerable<StoredText> pieces)
    {
        var sentence = new Prose(0, 0);
        foreach (var piece in pieces)
        {
            sentence.AppendFormatted(piece.ToPart());
        }

        return sentence;
    }

    private static StoredText Of(object part) =>
        part switch
        {
            string words => new("words", [words], []),
            State state => new("state", [state.Name], []),
            Formula.Number number => new("number", [number.Digits], []),
            Formula.Identifier name => new("name", [name.Name], []),
            Formula.Operator sign => new(sign.IsPrefix ? "prefix" : "operator", [sign.Symbol], []),
            Formula.Row row => Node("row", row.Parts),
            Formula.Ratio ratio => Node("ratio", ratio.Top, ratio.Bottom),
            Formula.Power power => Node("power", power.Base, power.Exponent),
            Formula.Subscript indexed => Node("subscript", indexed.Base, indexed.Index),
            Formula.Root root => Node("root", root.Radicand),
            Formula.Fenced fenced => Node("fenced", fenced.Inner) with { Words = [fenced.Open, fenced.Close] },
            Formula.Matrix matrix => Node("matrix", [.. matrix.Rows.Select(row => new Formula.Row(row))]),
            Formula.Text text => new("text", [text.Words], []),
            _ => new("text", [part.ToString() ?? ""], []),
        };

    private static StoredText Node(string kind, params Formula[] parts) => new(kind, [], [.. parts.Select(Of)]);

    private object ToPart() =>
        Kind switch
        {
            "words" => Words[0],
            "state" => (State)Words[0],
            _ => ToFormula(),
        };

    private Formula ToFormula()
    {
        var parts = Array.ConvertAll(Parts, part => part.ToFormula());
        return Kind switch
        {
            "number" => new Formula.Number(Words[0]),
            "name" => new Formula.Identifier(Words[0]),
            "operator" or "prefix" => new Formula.Operator(Words[0], IsPrefix: Kind == "prefix"),
            "row" => new Formula.Row(parts),
            "ratio" => new Formula.Ratio(parts[0], parts[1]),
            "power" => new Formula.Power(parts[0], parts[1]),
            "subscript" => new Formula.Subscript(parts[0], parts[1]),
            "root" => new Formula.Root(parts[0]),
            "fenced" => new Formula.Fenced(parts[0], Words[0], Words[1]),
            "matrix" => new Formula.Matrix([.. parts.Cast<Formula.Row>().Select(row => row.Parts)]),
            _ => new Formula.Text(Words[0]),
        };
    }
}
