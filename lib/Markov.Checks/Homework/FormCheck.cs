namespace Markov.Checks;

/// <summary>What a homework notebook says of one answer.</summary>
internal sealed record Receipt(Banner Banner, Prose Message)
{
    public static Banner Blank { get; } = new("waiting", "○", "Not answered yet");

    public IReadOnlyList<FormWarning> Warnings { get; init; } = [];

    /// <summary>What will probably cost marks comes first, and a mere reminder last.</summary>
    public IEnumerable<Block> Paragraphs
    {
        get
        {
            IEnumerable<Prose> Said(bool isLikely) =>
                Warnings.Where(warning => warning.IsLikely == isLikely).Select(warning => (Prose)warning.Message);

            Prose[] all = [.. Said(isLikely: true), Message, .. Said(isLikely: false)];
            return all.Where(text => text.ToString().Length > 0).Select(text => new Block.Paragraph(text));
        }
    }
}

/// <summary>Says whether an answer can be marked as it stands. Only for a checked question does it say more.</summary>
internal sealed class FormCheck(HandoutQuestion question, bool isMaster)
{
    private const int LongestEcho = 200;

    private static readonly Banner Recorded = Banner.Help("•", "Answered");
    private static readonly Banner Warned = new("close", "!", "Answered, with a warning");
    private static readonly Banner Unreadable = new("close", "!", "Cannot be marked like this");

    public Receipt OfFunction(Delegate function)
    {
        if (Desk.IsPlaceholder(function))
        {
            return new(Receipt.Blank, "Put your code in place of `throw ToDo`, then run the cell again.");
        }

        var call = FunctionTrial.InvokeOf(function);
        var hasOtherParameters = question.Parameters is { } count && count != call.GetParameters().Length;
        if (call.ReturnType == typeof(void) || hasOtherParameters)
        {
            return new(Unreadable, "Keep the first line of the function as the question gave it.");
        }

        if (question.Ban?.Breach(function) is ForbiddenCall forbidden)
        {
            return new(Unreadable, "") { Warnings = [new($"it calls {forbidden.Solver}", forbidden.Reason)] };
        }

        return new(
            Recorded,
            "Your function will be tried on inputs that you do not see. "
                + "Try it yourself on a case that you can work by hand."
        );
    }

    /// <param name="response">The answer.</param>
    /// <param name="findKey">Gives the key, if the handout has one. It may need the student's id.</param>
    public Receipt OfValue(Response response, Func<AnswerKey?> findKey)
    {
        if (IsBlank(response.Bare))
        {
            return new(Receipt.Blank, "Put your answer in place of `ToDo`, then run the cell again.");
        }

        var key = findKey();
        if (question.IsChecked && key?.Judge(response) is { } judgement)
        {
            return new(Banner.Of(judgement), judgement.Message);
        }

        try
        {
            return Accept(response, key);
        }
        catch (ShapeException fault)
        {
            return new(Unreadable, fault.Message);
        }
    }

    private static bool IsBlank(Response response) =>
        response is Response.Items { Values.Count: > 0 } items
            ? items.Values.All(item => item is Response.Blank)
            : response is Response.Blank;

    private static FormulaScope? ScopeIn(Form? form) =>
        form?.Scope ?? form?.Parts.Select(ScopeIn).FirstOrDefault(scope => scope is not null);

    private Receipt Accept(Response response, AnswerKey? key)
    {
        var shape = question.Parameters is null ? key?.Shape ?? question.Form?.ToShape() : new FunctionShape([], []);
        var standard = question.IsDiscreteChain is { } isDiscrete
            ? TypedChain.ReadAny(response.Bare, isDiscrete).Standard
            : shape?.Read(response);
        if (response.Bare is Response.Unusable unusable)
        {
            return new(Unreadable, unusable.Reason);
        }

        var form = key is null ? question.Form : Form.Of(key.Shape, revealing: false);
        var values = ModelKey.DecimalsIn(form, standard) ?? standard;
        var tolerance = question.IsDiscreteChain is null ? question.Tolerance : null;
        FormWarning[] warnings = [.. FormWarnings.About(response, values, ScopeIn(form), tolerance)];
        var isWarned = warnings.Any(warning => warning.IsLikely);
        var found = standard is null || isWarned ? "was taken down" : "has the right form";
        var text = MatrixShape.AsTyped(response.Bare) ?? Echo.Of(response);
        var shown = text.Length <= LongestEcho ? text : Wording.Shorten(text);
        var reading = shape is null ? "" : $" {TypedShape.RemarkOn(shape, response.Bare).Trim()}".TrimEnd();
        var echo = isMaster ? $"`{shown}`" : $"`{shown}` {found}.{reading} Whether it is right is not checked here.";
        return new(isWarned ? Warned : Recorded, echo) { Warnings = warnings };
    }
}
