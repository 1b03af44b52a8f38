using System.Text.RegularExpressions;

namespace Markov.Checks;

internal sealed partial record MatrixShape
{
    protected override Reading? Take(Response response)
    {
        var opened = Opened(response);
        if (opened is Response.Text text)
        {
            RequireUnturned(text.Value);
            return ListFrame.Read(text.Value, Rows.Naming, TakeFrame);
        }

        var rows = Rows.Arrange(FromArrows(opened) ?? opened);
        var isOneRow = Rows.Count == 1 && (rows is null || rows.Values.Count > 1);
        if (isOneRow)
        {
            return Fill(new([opened]));
        }

        return rows is null
            ? null
            : Fill(WithColumnRemark(rows, (opened as Response.Items)?.Names is null ? null : Parts(opened)));
    }

    // In "Pᵀ = […]", the question may ask for P or for what stands on the right.
    private void RequireUnturned(string text)
    {
        var plain = TypedMarkup.Tidy(text);
        if (TransposedName().IsMatch(plain) || IsByTargets(plain))
        {
            throw new ShapeException(
                "You give a matrix by its columns, or its transpose, so it is unclear which way round you mean it. "
                    + "Give the matrix that the question asks for row by row, without a name."
            );
        }
    }

    // "to sun: …; to rain: …" lists columns. With a "to" for each entry, or a "from" first, the lists are rows.
    private bool IsByTargets(string text)
    {
        var targets = TargetName().Matches(text);
        var isInLabel = Rows.Labels?.Any(label => TargetName().IsMatch($"{label}:")) == true;
        return Rows.Count > 1 && targets.Count == Row.Count && targets[0].Index == 0 && !isInLabel;
    }

    private Reading? TakeFrame(ListFrame frame)
    {
        if (frame.IsTransposed)
        {
            var turned = new MatrixShape(Row with { Entry = Rows with { Entry = Row.Entry } });
            var reading = turned.TakeFrame(frame with { IsTransposed = false });
            return reading is null ? null : reading with { Value = Transposed(reading.Value) };
        }

        Reading? FillTyped(Placing rows) =>
            Fill(NamesColumns(frame) ? rows : WithColumnRemark(rows, frame.Body), frame);

        Func<Reading?>[] ways =
        [
            () => PastedTable.AsMatrix(frame.Body, Rows, Row) is { } table ? Take(table) : null,
            () => TypedArrows(frame.Body) is { } arrows ? Take(arrows) : null,
            () => Rows.ReadTyped(frame, FillTyped),
            () => Rows.Count == 1 ? FillTyped(new([new Response.Text(frame.Body)])) : null,
        ];
        return Attempts.First(frame.IsPlain ? ways : ways[2..], way => way());
    }

    // The order in "(rain, sun) = […]" is that of the rows and of the columns.
    private bool NamesColumns(ListFrame frame) => frame.Names is { } names && Row.Naming?.AreNames(names) == true;

    private string InFrame(string row, ListFrame frame) =>
        NamesColumns(frame) ? $"({string.Join(", ", frame.Names!)}) = {frame.AroundRow(row)}" : frame.AroundRow(row);

    // Whoever names the rows in an order of their own may mean the columns in that order too.
    private Placing WithColumnRemark(Placing rows, IReadOnlyList<Response>? asGiven) =>
        asGiven is not null && !rows.Values.SequenceEqual(asGiven) ? WithColumnOrder(rows) : rows;

    private Placing WithColumnRemark(Placing rows, string typed)
    {
        var places = rows
            .Values.OfType<Response.Text>()
            .Select(row => typed.IndexOf(row.Value, StringComparison.Ordinal))
            .ToList();
        return typed.Any(char.IsLetter) && !places.SequenceEqual(places.Order()) ? WithColumnOrder(rows) : rows;
    }

    private Placing WithColumnOrder(Placing rows) =>
        Row.Labels is null ? rows : rows with { Remark = $"Entries without names were read in the order {Row.Order}." };

    private Reading? Fill(Placing rows, ListFrame? frame = null) =>
        rows.Values.Count == Rows.Count
            ? Reading.List(rows.Values.Select((row, i) => ReadRow(row, i, frame)), rows.Remark)
            : null;

    private Reading ReadRow(Response? row, int index, ListFrame? frame)
    {
        try
        {
            var framed =
                row is Response.Text text && frame is not null ? new Response.Text(InFrame(text.Value, frame)) : row;
            return ReadWithRemark(
                Row,
                WithoutOwnName(framed ?? new Response.Items([.. Enumerable.Repeat(Nothing(), Row.Count)]), index)
            );
        }
        catch (ShapeException fault)
        {
            var cause = fault is OtherFormException other ? $"a row needs {other.Mismatch}" : fault.Message;
            throw new ShapeException($"In row {Rows.Place(index)}: {cause}");
        }
    }

    private Response.Number Nothing() =>
        Row.Entry is NumberShape
            ? new Response.Number(0, NumberForm.Fraction)
            : throw new ShapeException("Nothing is given.");

    // In the row (-free, free), the variable is called after the row, and says nothing of its column.
    private Response WithoutOwnName(Response row, int index)
    {
        if (Rows.Labels is null || row is not Response.Items { Names: { } names } tuple)
        {
            return row;
        }

        var own = new Naming([Rows.Labels[index]]);
        var speaking = names.OfType<string>().Where(name => Row.Naming?.IsName(name) == true);
        return speaking.ToList() is [var only] && own.IsName(only) ? tuple with { Names = null } : row;
    }

    // "sun → rain: 0.5, rain → sun: 0.25".
    private Response.Labelled? TypedArrows(string text)
    {
        var members = Nesting.Cut(Nesting.Unwrap(text), ArrowEnd());
        return ByRow([.. members.Select(ArrowOfText)]);
    }

    // (from, to, value) triples, or a dictionary whose keys are (from, to).
    private Response.Labelled? FromArrows(Response response) =>
        response switch
        {
            Response.Labelled map => ByRow([.. map.Labels.Zip(map.Values, ArrowOfEntry)]),
            Response.Items list => ByRow([
                .. list.Values.Select(item => ArrowOfTriple(Opened(item), list.Values.Count)),
            ]),
            _ => null,
        };

    private Response.Labelled? ByRow(List<Arrow?> arrows)
    {
        if (Rows.Labels is null || arrows.Count == 0 || arrows.Contains(null))
        {
            return null;
        }

        static Response.Labelled RowOf(IEnumerable<Arrow> row) =>
            new([.. row.Select(arrow => arrow.To)], [.. row.Select(arrow => arrow.Value)]);
        var rows = arrows.OfType<Arrow>().GroupBy(arrow => arrow.From).ToList();
        return new([.. rows.Select(row => row.Key)], [.. rows.Select(RowOf)]);
    }

    private static Arrow? ArrowOfText(string text) =>
        TypedArrow().Match(text) is { Success: true, Groups: var parts }
            ? new Arrow(parts["from"].Value, parts["to"].Value, new Response.Text(parts["value"].Value))
            : null;

    private static Arrow? ArrowOfEntry(string key, Response value) =>
        value is not (Response.Items or Response.Labelled) && ListText.Split(key) is [var from, var to]
            ? new Arrow(from, to, value)
            : null;

    private Arrow? ArrowOfTriple(Response item, int triples)
    {
        if (item is not Response.Items { IsTuple: true, Values.Count: 3 } triple)
        {
            return null;
        }

        // Three numbers, where a row of three is due, are that row.
        var startsWithName = triple.Values[0] is Response.Text name && !Fraction.TryParse(name.Value, out _);
        var (from, to) = (triple.PlaceOf("from"), triple.PlaceOf("to"));
        if (from >= 0 && to >= 0)
        {
            return new(triple.Values[from].ToString(), triple.Values[to].ToString(), triple.Values[3 - from - to]);
        }

        var isRow = Row.Count == 3 && triples == Rows.Count && !startsWithName;
        return isRow ? null : new Arrow(triple.Values[0].ToString(), triple.Values[1].ToString(), triple.Values[2]);
    }

    [GeneratedRegex(@"\A\p{L} *(?:ᵀ|\^\{?(?:T|⊤|\\top)\}?) *=|\A(?:[Cc]ol(?:umn)?s?(?: \w+)? *:|to *[\\/] *from)")]
    private static partial Regex TransposedName();

    [GeneratedRegex(@"(?:\A(?:\p{L} *=)?|[;,\n])[\[({ ]*(?:[Ii]nto|[Tt]o) [^;,\n]{1,80}?(?:[:=]| [-−\[(]?\.?[0-9])")]
    private static partial Regex TargetName();

    [GeneratedRegex(@"[;\n]|,(?![0-9]+(?:[,;\n]|\z))")]
    private static partial Regex ArrowEnd();

    [GeneratedRegex(
        @"\A(?<from>[^:=→]{1,80}?) *(?:→|->) *(?<to>[^:=→]{1,80}?)(?: *[:=] *(?<value>.+)| +(?<value>[-−]?\.?[0-9][^ :=]*))\z"
    )]
    private static partial Regex TypedArrow();

    private sealed record Arrow(string From, string To, Response Value);
}
