package io.github.mplus.benchmark.common;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * The form of 30 fields. It is a bean because {@code @ModelAttribute} fills setters several times as fast as a record's
 * constructor, and the baseline should be at its best.
 */
@SuppressWarnings("NullAway.Init")
public final class Profile {

    @NotBlank
    @Size(max = 40)
    private String username;

    @NotBlank
    private String firstName;

    @NotBlank
    private String lastName;

    private String nickname;

    @NotBlank
    private String email;

    @Size(max = 20)
    private String phone;

    private String company;

    private String department;

    private String jobTitle;

    private String website;

    @NotBlank
    private String street;

    private String district;

    @NotBlank
    private String city;

    private String region;

    @Size(max = 10)
    private String postcode;

    @Size(min = 2, max = 2)
    private String country;

    private String language;

    private String timeZone;

    private String theme;

    @Size(max = 500)
    private String biography;

    @Min(0)
    @Max(150)
    private int age;

    @Positive
    private int height;

    @Positive
    private int weight;

    private int children;

    @Min(1)
    @Max(100)
    private int pageSize;

    private long income;

    private boolean newsletter;

    private boolean visible;

    private boolean twoFactor;

    private boolean terms;

    /** Binds by hand, for the servers that have no binder. */
    public static Profile from(UnaryOperator<String> parameters) {
        Profile profile = new Profile();
        profile.username = parameters.apply("username");
        profile.firstName = parameters.apply("firstName");
        profile.lastName = parameters.apply("lastName");
        profile.nickname = parameters.apply("nickname");
        profile.email = parameters.apply("email");
        profile.phone = parameters.apply("phone");
        profile.company = parameters.apply("company");
        profile.department = parameters.apply("department");
        profile.jobTitle = parameters.apply("jobTitle");
        profile.website = parameters.apply("website");
        profile.street = parameters.apply("street");
        profile.district = parameters.apply("district");
        profile.city = parameters.apply("city");
        profile.region = parameters.apply("region");
        profile.postcode = parameters.apply("postcode");
        profile.country = parameters.apply("country");
        profile.language = parameters.apply("language");
        profile.timeZone = parameters.apply("timeZone");
        profile.theme = parameters.apply("theme");
        profile.biography = parameters.apply("biography");
        profile.age = Integer.parseInt(parameters.apply("age"));
        profile.height = Integer.parseInt(parameters.apply("height"));
        profile.weight = Integer.parseInt(parameters.apply("weight"));
        profile.children = Integer.parseInt(parameters.apply("children"));
        profile.pageSize = Integer.parseInt(parameters.apply("pageSize"));
        profile.income = Long.parseLong(parameters.apply("income"));
        profile.newsletter = Boolean.parseBoolean(parameters.apply("newsletter"));
        profile.visible = Boolean.parseBoolean(parameters.apply("visible"));
        profile.twoFactor = Boolean.parseBoolean(parameters.apply("twoFactor"));
        profile.terms = Boolean.parseBoolean(parameters.apply("terms"));
        return profile;
    }

    public Summary summary() {
        return new Summary(
                this.username,
                Objects.hash(
                        this.username,
                        this.firstName,
                        this.lastName,
                        this.nickname,
                        this.email,
                        this.phone,
                        this.company,
                        this.department,
                        this.jobTitle,
                        this.website,
                        this.street,
                        this.district,
                        this.city,
                        this.region,
                        this.postcode,
                        this.country,
                        this.language,
                        this.timeZone,
                        this.theme,
                        this.biography,
                        this.age,
                        this.height,
                        this.weight,
                        this.children,
                        this.pageSize,
                        this.income,
                        this.newsletter,
                        this.visible,
                        this.twoFactor,
                        this.terms));
    }

    public void setUsername(String username) {
        this.username = username;
    }

    public void setFirstName(String firstName) {
        this.firstName = firstName;
    }

    public void setLastName(String lastName) {
        this.lastName = lastName;
    }

    public void setNickname(String nickname) {
        this.nickname = nickname;
    }

    public void setEmail(String email) {
        this.email = email;
    }

    public void setPhone(String phone) {
        this.phone = phone;
    }

    public void setCompany(String company) {
        this.company = company;
    }

    public void setDepartment(String department) {
        this.department = department;
    }

    public void setJobTitle(String jobTitle) {
        this.jobTitle = jobTitle;
    }

    public void setWebsite(String website) {
        this.website = website;
    }

    public void setStreet(String street) {
        this.street = street;
    }

    public void setDistrict(String district) {
        this.district = district;
    }

    public void setCity(String city) {
        this.city = city;
    }

    public void setRegion(String region) {
        this.region = region;
    }

    public void setPostcode(String postcode) {
        this.postcode = postcode;
    }

    public void setCountry(String country) {
        this.country = country;
    }

    public void setLanguage(String language) {
        this.language = language;
    }

    public void setTimeZone(String timeZone) {
        this.timeZone = timeZone;
    }

    public void setTheme(String theme) {
        this.theme = theme;
    }

    public void setBiography(String biography) {
        this.biography = biography;
    }

    public void setAge(int age) {
        this.age = age;
    }

    public void setHeight(int height) {
        this.height = height;
    }

    public void setWeight(int weight) {
        this.weight = weight;
    }

    public void setChildren(int children) {
        this.children = children;
    }

    public void setPageSize(int pageSize) {
        this.pageSize = pageSize;
    }

    public void setIncome(long income) {
        this.income = income;
    }

    public void setNewsletter(boolean newsletter) {
        this.newsletter = newsletter;
    }

    public void setVisible(boolean visible) {
        this.visible = visible;
    }

    public void setTwoFactor(boolean twoFactor) {
        this.twoFactor = twoFactor;
    }

    public void setTerms(boolean terms) {
        this.terms = terms;
    }

    /** The reply. Its checksum covers every field, so a server that skips one gives a different answer. */
    public record Summary(String username, int checksum) {}
}
