using System.Reflection;

namespace Markov.Exercises;

/// <summary>The cards that <c>Help</c> shows. What a student typed goes only in a title, where it stays text.</summary>
internal static class HelpCards
{
    private const string ByName = "For more on one of these, give its name between quotation marks: ";
    private const string InTheEditor =
        "In JupyterLab, Tab completes a name and Shift+Tab explains it. In VS Code, Ctrl+Space lists what can follow.";

    private static readonly Banner Banner = Banner.Help("?", "Help");

    public static Feedback Overview()
    {
        var chapters = HelpTopic.All.GroupBy(topic => topic.Chapter).OrderBy(topics => topics.Key);
        Block[] body =
        [
            Words("`Help(\"Stationary\")` explains a call, and `Help(weather)` lists what can be done with a value."),
            Words("`Help(\"loops\")` explains a topic, with an example. These are the topics:"),
            .. chapters.Select(topics => Words($"{ChapterName(topics.Key)}: {Names(topics)}")),
        ];
        return new(Banner, "", body) { NextStep = InTheEditor };
    }

    public static Feedback OfTopic(HelpTopic topic, IReadOnlyList<HelpTopic> others)
    {
        MemberInfo[] calls = [.. topic.Calls.Select(call => SimplestFirst(AskedName.In(call).Members()).First())];
        var lines = calls.Select(call => Line(MemberHelp.BriefInFull(call), call));
        var also = others.Count == 0 ? "" : $" Help also has these topics: {Names(others)}.";
        return new(Banner, topic.Name, [Words(topic.Text), new Block.Code(topic.Example), .. lines])
        {
            NextStep = TaughtIn(topic) + also,
        };
    }

    public static Feedback OfCalls(MemberInfo[] namesakes)
    {
        // A call on a chain is the one that is meant. The standard models' calls of that name are only pointed to.
        var forms = namesakes.Any(IsOnAChain) ? Array.FindAll(namesakes, CallCatalog.IsExtension) : namesakes;
        var (name, topic) = (forms[0].Name, TopicOf(forms[0]));
        Block[] body =
        [
            .. HelpText.Blocks(SimplestFirst(forms).Select(MemberHelp.Of)),
            .. ExampleOf(name, topic),
            .. Pointers([.. namesakes.Except(forms)]),
            .. MissingComments(),
        ];
        return new(Banner, name, body)
        {
            NextStep = topic is null ? null : $"{TaughtIn(topic)} See also `Help(\"{topic.Name}\")`.",
        };
    }

    public static Feedback OfValue(Type type) => Listing(TypeNames.Of(type), [type], CallCatalog.OnValuesOf(type), []);

    public static Feedback OfTypes(Type[] types)
    {
        var onValues = types.SelectMany(CallCatalog.OnValuesOf);
        return Listing(TypeNames.Bare(types[0]), types, onValues, types.SelectMany(CallCatalog.OnNameOf));
    }

    public static Feedback OfPlainValue(Type type, HelpTopic topic) =>
        new(Banner, TypeNames.Of(type), [Words(topic.Text), new Block.Code(topic.Example)])
        {
            NextStep = "To list what can be done with a variable, type its name and a dot. " + InTheEditor,
        };

    public static Feedback OfOwnFunction(MethodInfo function) =>
        new(
            Banner,
            "a function",
            [
                Words("This is not one of the course's calls. It takes and gives:"),
                new Block.Code(MemberHelp.Shape(function)),
            ]
        );

    public static Feedback OfQuestion(string id) =>
        new(
            Banner,
            id,
            [Words("That is the id of a question. Give it to `Hint` for a hint, or to `Solution` for the working.")]
        );

    public static Feedback NotFound(string text, string suggestion) =>
        new(
            Banner.Help("?", "No help found"),
            Wording.Quote(text),
            [Words($"No call or topic has that name.{suggestion}")]
        )
        {
            NextStep = "`Help()` lists the topics. For a variable of yours, leave out the quotation marks.",
        };

    private static Feedback Listing(
        string title,
        Type[] types,
        IEnumerable<MemberInfo> onValues,
        IEnumerable<MemberInfo> onName
    )
    {
        MemberInfo[] shown = [.. OneOfEach(onName), .. OneOfEach(onValues)];
        var summaries = types.Select(type => Words(DocIds.CommentOf(type).Summary));
        var lines = shown.Select(member => Line(ListedAs(member), member));
        var sample = shown.FirstOrDefault(member => member is MethodInfo);
        return new(Banner, title, [.. summaries, .. lines, .. MissingComments()])
        {
            NextStep = sample is null ? null : $"{ByName}`Help(\"{sample.Name}\")`.",
        };
    }

    private static bool IsOnAChain(MemberInfo member) =>
        CallCatalog.Lineage(CallCatalog.Extended(member)).Select(CallCatalog.Definition).Contains(typeof(Chain<>));

    private static HelpTopic? TopicOf(MemberInfo member) =>
        HelpTopic.All.FirstOrDefault(topic => topic.Calls.Any(call => AskedName.In(call).Members().Contains(member)));

    private static Block[] ExampleOf(string call, HelpTopic? topic) =>
        topic?.Example.Contains(call, StringComparison.Ordinal) == true
            ? [new Block.Heading("Example"), new Block.Code(topic.Example)]
            : [];

    private static Block[] Pointers(MemberInfo[] others)
    {
        var calls = others.Select(other => $"`Help(\"{TypeNames.Bare(other.DeclaringType!)}.{other.Name}\")`");
        return others.Length == 0 ? [] : [Words($"Others have this name too: {Wording.List(calls.Distinct())}.")];
    }

    private static IEnumerable<MemberInfo> SimplestFirst(MemberInfo[] forms) =>
        forms
            .GroupBy(form => form.DeclaringType)
            .SelectMany(ofOneType => ofOneType.OrderByDescending(MemberHelp.NeedsOnlyText));

    private static string ListedAs(MemberInfo member) =>
        CallCatalog.IsStatic(member) && !CallCatalog.IsExtension(member)
            ? MemberHelp.BriefInFull(member)
            : MemberHelp.Brief(member);

    private static IEnumerable<MemberInfo> OneOfEach(IEnumerable<MemberInfo> members) =>
        members.DistinctBy(member => member.Name).OrderBy(MemberHelp.Brief, StringComparer.OrdinalIgnoreCase);

    private static Block.Paragraph Line(string call, MemberInfo member) =>
        Words($"`{call}` {DocIds.CommentOf(member).Summary}".TrimEnd());

    private static Block[] MissingComments() =>
        DocIds.CommentOf(typeof(Chain)).Summary.Length > 0
            ? []
            :
            [
                new Block.Note(
                    "The descriptions are missing. They are in Markov.xml and its like, which belong beside Markov.dll."
                ),
            ];

    private static Block.Paragraph Words(string text) => new(text);

    private static string Names(IEnumerable<HelpTopic> topics) => string.Join(", ", topics.Select(topic => topic.Name));

    private static string ChapterName(int number) => number == 0 ? "Start here" : $"Chapter {Wording.Whole(number)}";

    private static string TaughtIn(HelpTopic topic) =>
        topic.Chapter == 0
            ? "The notebook \"Start here\" has the basics."
            : $"{ChapterName(topic.Chapter)} teaches this.";
}
