package io.hoistwright.console.ui;

import static io.hoistwright.console.ui.Texts.t;

import com.vaadin.flow.component.datepicker.DatePicker;
import io.hoistwright.message.BadInputException;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.Month;
import java.time.ZoneId;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks for a day. */
public final class Dates {
    private Dates() {}

    public static DatePicker picker(String label) {
        Locale locale = Locale.forLanguageTag(Texts.language());
        List<DayOfWeek> week =
                IntStream.range(0, 7).mapToObj(DayOfWeek.SUNDAY::plus).toList();
        DatePicker picker = new DatePicker(label);
        picker.setClearButtonVisible(true);
        picker.setI18n(new DatePicker.DatePickerI18n()
                .setDateFormats(Texts.language().equals("en") ? "yyyy-MM-dd" : "dd.MM.yyyy", "dd.MM.yyyy", "yyyy-MM-dd")
                .setMonthNames(Stream.of(Month.values())
                        .map(month -> month.getDisplayName(TextStyle.FULL_STANDALONE, locale))
                        .toList())
                .setWeekdays(week.stream()
                        .map(day -> day.getDisplayName(TextStyle.FULL, locale))
                        .toList())
                .setWeekdaysShort(week.stream()
                        .map(day -> day.getDisplayName(TextStyle.SHORT, locale))
                        .toList())
                .setFirstDayOfWeek(1)
                .setToday(t("Today"))
                .setCancel(t("Cancel"))
                .setBadInputErrorMessage(t("This is not a date."))
                .setMinErrorMessage(t("This is in the past.")));
        return picker;
    }

    /** The first moment of the day in the server's time zone; null if no day is given. */
    public static @Nullable Instant start(DatePicker picker) {
        if (picker.isInvalid()) {
            throw new BadInputException("This is not a date.");
        }
        return picker.getOptionalValue()
                .map(day -> day.atStartOfDay(ZoneId.systemDefault()).toInstant())
                .orElse(null);
    }
}
