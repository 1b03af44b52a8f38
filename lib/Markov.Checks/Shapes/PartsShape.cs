namespace Markov.Checks;

/// <summary>Several answers in a tuple, each with a shape of its own.</summary>
internal sealed record PartsShape(IReadOnlyList<Shape> Shapes) : TypedShape
{
    /// <summary>What the question calls the parts, if it names them.</summary>
    public IReadOnlyList<string>? Names { get; init; }

    public override string Wanted =>
        $"{Shapes.Count} answers in parentheses, separated by commas"
        + (Names is null ? "" : $" ({string.Join(", ", Names)})");

    private Naming? Naming => Names is null ? null : new(Names, "part");

    public override string Diagnose(Response given, Response answer, Tolerance tolerance)
    {
        var (mine, right) = (Parts(given), Parts(answer));
        if (Shapes.All(shape => shape is NumberShape) && VectorShape.IsReordered(mine, right, tolerance))
        {
            return VectorShape.Reordered(Names is null ? null : string.Join(", ", Names));
        }

        int[] wrong =
        [
            .. Enumerable.Range(0, Shapes.Count).Where(i => Shapes[i].Compare(mine[i], right[i], tolerance) < Fit.Near),
        ];
        var first = wrong.FirstOrDefault();
        var reason = new AnswerKey(Shapes[first], right[first], [], tolerance).Judge(mine[first]).Message;
        var places = Wording.List(wrong.Select(Called)) + (Names is null ? $" of {Shapes.Count}" : "");
        return wrong.Length == 1
            ? $"Look again at part {places}. {reason}"
            : $"Look again at parts {places}. Part {Called(first)}: {reason}";
    }

    public override Fit Compare(Response given, Response target, Tolerance tolerance) =>
        Shapes
            .Select((shape, i) => shape.Compare(Parts(given)[i], Parts(target)[i], tolerance))
            .DefaultIfEmpty(Fit.Exact)
            .Min();

    /// <summary>The parts in the question's order, for credit by part. Those of a C# value are not yet read.</summary>
    /// <exception cref="ShapeException">The response has another form.</exception>
    public IReadOnlyList<Response> Arrange(Response response) =>
        [
            .. (Place(Opened(response.Bare))?.Values ?? Parts(Read(response))).Select(part =>
                part ?? new Response.Missing()
            ),
        ];

    protected override Reading? Take(Response response) =>
        Opened(response) switch
        {
            Response.Text text => ListFrame.Read(text.Value, Naming, TakeFrame),
            var other => Place(other) is { } placing ? Fill(placing) : null,
        };

    private Reading? TakeFrame(ListFrame frame)
    {
        Reading? FillTyped(NamedValue[] members)
        {
            var placing = Place(members, isTyped: true);
            var areNumbers = Shapes.All(shape => shape is NumberShape);
            var values = areNumbers ? UnitCheck.WithLastUnit(placing.Values, Shapes[0]) : placing.Values;
            return Fill(placing with { Values = [.. values.Select(frame.Around)] });
        }

        return Attempts.First(new NamedText(Naming).Readings(frame), FillTyped);
    }

    private string Called(int index) => Names is null ? Wording.Whole(index + 1) : Wording.Quote(Names[index]);

    private Placing? Place(Response response) =>
        response switch
        {
            Response.Labelled labelled => Place(NamedMembers(labelled), isTyped: true),
            Response.Items items => Place(NamedMembers(items), isTyped: false),
            _ => null,
        };

    private Placing Place(NamedValue[] members, bool isTyped) =>
        Naming?.Place(members, isTyped) ?? Naming.InOrder(members);

    private Reading? Fill(Placing placing) =>
        placing.Values.Count == Shapes.Count
            ? Reading.List(placing.Values.Select(ReadPart), placing.Remark, isTuple: true)
            : null;

    private Reading ReadPart(Response? part, int index)
    {
        try
        {
            return ReadWithRemark(Shapes[index], part ?? new Response.Missing());
        }
        catch (ShapeException fault)
        {
            var cause = fault is OtherFormException other ? $"this part needs {other.Mismatch}" : fault.Message;
            throw new ShapeException($"In part {Called(index)}: {cause}");
        }
    }
}
