using System.Collections;
using System.Reflection;

namespace Markov.Exercises;

/// <summary>Works out what <c>Help</c> has been asked, and chooses the card that answers it.</summary>
internal static class HelpDesk
{
    public static Feedback About(object? subject) =>
        subject switch
        {
            null => HelpCards.Overview(),
            string text => AboutText(text.Trim()),
            Delegate function => AboutFunction(function.Method),
            Type type => HelpCards.OfTypes([type]),
            _ when subject.GetType() == Course.ToDo.GetType() => AboutText(nameof(Course.ToDo)),
            _ => AboutValue(subject),
        };

    private static Feedback AboutText(string text)
    {
        if (text.Length == 0)
        {
            return HelpCards.Overview();
        }

        var name = AskedName.In(text);
        var isSpelledOut = text.Contains(name.Name, StringComparison.Ordinal);
        return (isSpelledOut ? AboutName(name, StringComparison.Ordinal) : null)
            ?? AboutTopic(HelpTopic.Called(text))
            ?? AboutQuestion(text)
            ?? AboutName(name, StringComparison.OrdinalIgnoreCase)
            ?? AboutSentence(text, name)
            ?? HelpCards.NotFound(text, Suggestion(text, name));
    }

    private static Feedback? AboutName(AskedName name, StringComparison comparison)
    {
        var (members, types) = (name.Members(comparison), name.Types(comparison));

        // Absorption is a call and a type, and the call is the way in. But a property called Chain is not meant by Chain.
        var meansMember = types.Length == 0 || name.Owner.Length > 0 || members.Any(CallCatalog.IsExtension);
        if (members.Length > 0 && meansMember)
        {
            return HelpCards.OfCalls(members);
        }

        return types.Length > 0 ? HelpCards.OfTypes(types) : null;
    }

    private static Feedback? AboutTopic(HelpTopic? topic) => topic is null ? null : HelpCards.OfTopic(topic, []);

    private static Feedback? AboutQuestion(string text) =>
        CourseNames.QuestionIds.Contains(text, StringComparer.OrdinalIgnoreCase) ? HelpCards.OfQuestion(text) : null;

    // In code such as chain.Statonary(), it is the last name that is asked about.
    private static Feedback? AboutSentence(string text, AskedName name)
    {
        var isCode = name.Owner.Length > 0 && !text.Split('(')[0].Contains(' ', StringComparison.Ordinal);
        return !isCode && HelpTopic.MentionedIn(text).ToArray() is [var best, .. var others]
            ? HelpCards.OfTopic(best, others)
            : null;
    }

    private static string Suggestion(string text, AskedName name)
    {
        var topics = HelpTopic.All.SelectMany(topic => topic.Names);
        var calls = CallCatalog.Members.Select(member => member.Name).Concat(CallCatalog.Types.Select(TypeNames.Bare));
        var asked = name.Owner.Length > 0 || text.Contains('(', StringComparison.Ordinal) ? name.Name : text;
        var known = asked is [>= 'A' and <= 'Z', ..] ? calls.Concat(topics) : topics.Concat(calls);
        return Wording.DidYouMean(asked, known.Distinct());
    }

    private static Feedback AboutFunction(MethodInfo method)
    {
        var owner = method.DeclaringType is { } type ? CallCatalog.Definition(type) : null;
        MemberInfo[] forms =
        [
            .. CallCatalog.Members.Where(form => form.Name == method.Name && form.DeclaringType == owner),
        ];
        return forms.Length > 0 ? HelpCards.OfCalls(forms) : HelpCards.OfOwnFunction(method);
    }

    private static Feedback AboutValue(object value)
    {
        var type = CallCatalog
            .Lineage(value.GetType())
            .FirstOrDefault(known => known.IsVisible && CallCatalog.IsKits(known));
        if (type is not null)
        {
            return HelpCards.OfValue(type);
        }

        var topic = value switch
        {
            IDictionary => "dictionaries",
            IEnumerable => "lists",
            Random => "random numbers",
            bool => "conditions",
            int or long or float or double or decimal => "arithmetic",
            _ => "variables",
        };
        return HelpCards.OfPlainValue(value.GetType(), HelpTopic.Called(topic)!);
    }
}
